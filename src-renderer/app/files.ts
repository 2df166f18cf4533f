import type { FileData } from '@shared/api/contract'
import { unwrap } from './api'
import { desktop } from './transport'

/** Lets the user choose files, by extensions without the dot. Cancelling gives none. */
export async function pickFiles(
  extensions: string[],
  options: { multiple?: boolean; folder?: boolean } = {},
): Promise<File[]> {
  if (desktop && !options.folder) {
    return unwrap(await desktop.pickFiles(extensions, options.multiple ?? false)).map(fromFileData)
  }
  const input = document.createElement('input')
  input.type = 'file'
  input.accept = extensions.map((extension) => `.${extension}`).join(',')
  input.multiple = options.multiple ?? false
  input.webkitdirectory = options.folder ?? false
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]))
    input.addEventListener('cancel', () => resolve([]))
    input.click()
  })
}

export function toFileData(file: File): Promise<FileData> {
  const reader = new FileReader()
  return new Promise((resolve, reject) => {
    reader.onload = () => {
      const url = reader.result as string
      const comma = url.lastIndexOf(',')
      resolve({ name: file.name, base64: comma < 0 ? '' : url.slice(comma + 1) })
    }
    reader.onerror = () => reject(new Error(`${file.name} could not be read. Is it a folder?`))
    reader.readAsDataURL(file)
  })
}

export function fromFileData({ name, base64 }: FileData): File {
  const binary = atob(base64)
  const bytes = new Uint8Array(binary.length)
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i)
  return new File([bytes], name)
}

/** The native save dialog, or a download in the browser. False if the dialog is dismissed. */
export async function saveFile(file: FileData | File): Promise<boolean> {
  if (desktop) return unwrap(await desktop.saveFile(file instanceof File ? await toFileData(file) : file))
  const link = document.createElement('a')
  link.href = URL.createObjectURL(file instanceof File ? file : fromFileData(file))
  link.download = file.name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
  return true
}
