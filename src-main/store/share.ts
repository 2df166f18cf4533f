import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname } from 'node:path'

/** Linux's names for file systems that another machine may write to as well. */
const SHARED_TYPES =
  /^(nfs4?|cifs|smb3|smbfs|afs|ceph|lustre|gpfs|vboxsf|davfs|fuse\.(sshfs|gvfsd-fuse|kio-fuse|rclone|glusterfs|ceph-fuse|vmhgfs-fuse))$/

interface Mount {
  folder: string
  isShare: boolean
}

/** Lines of /proc/self/mounts, which writes a space as \040. */
const linuxMounts = (table: string): Mount[] =>
  [...table.matchAll(/^\S+ (\S+) (\S+)/gm)].map(([, folder, type]) => ({
    folder: folder.replace(/\\(\d{3})/g, (_, octal) => String.fromCharCode(parseInt(octal, 8))),
    isShare: SHARED_TYPES.test(type),
  }))

/** Lines of `mount`, such as "/dev/disk3 on /Volumes/Work (apfs, local, journaled)". */
const macMounts = (table: string): Mount[] =>
  [...table.matchAll(/ on (\/.*) \(([^()]*)\)$/gm)].map(([, folder, flags]) => ({
    folder,
    isShare: !flags.split(', ').includes('local'),
  }))

/** For a path without links. Resolving them on Windows also turns a mapped drive into its \\server\share. */
export function liesOnShare(path: string, platform: string, mountTable: () => string): boolean {
  if (platform === 'win32') return /^\\\\(\?\\UNC\\|[^?.])/i.test(path)
  const mounts = (platform === 'darwin' ? macMounts : linuxMounts)(mountTable())
  const around = mounts.filter(({ folder }) => folder === '/' || `${path}/`.startsWith(`${folder}/`))
  // The sort is stable, and of two mounts in one place the later hides the earlier.
  return around.sort((a, b) => a.folder.length - b.folder.length).at(-1)?.isShare ?? false
}

/** Whether a file, which need not exist yet, is on a network share. False if the system does not tell. */
export function isOnShare(file: string): boolean {
  try {
    return liesOnShare(realpathSync.native(existsSync(file) ? file : dirname(file)), process.platform, () =>
      process.platform === 'darwin'
        ? execFileSync('/sbin/mount', { encoding: 'utf8' })
        : readFileSync('/proc/self/mounts', 'utf8'),
    )
  } catch {
    return false
  }
}
