import { InputError } from '@shared/input/diagnostic'
import { errorCode } from '../failure'

type Explanation = [message: string, hint: string]

const NO_FOLDER: Explanation = ['Its folder does not exist.', 'Check the path, or make the folder first.']
const FULL: Explanation = ['The disk is full.', 'Free some space and try again.']
const READ_ONLY: Explanation = ['The file or its folder is read-only.', 'Choose another place.']
const UNREADABLE: Explanation = ['You may not read this file.', 'Check its permissions.']

const EITHER: Record<string, Explanation> = {
  EISDIR: ['This is a folder.', 'Name a file.'],
  ENAMETOOLONG: ['The name is too long.', 'Use a shorter one.'],
  ELOOP: ['This link leads back to itself.', 'Name the real file.'],
  EBUSY: ['Another program is using this file.', 'Close it there and try again.'],
  ENOTDIR: NO_FOLDER,
}

const EXPLANATIONS: Record<'read' | 'write', Record<string, Explanation>> = {
  read: {
    ...EITHER,
    ENOENT: ['There is no such file.', 'Check its name and folder.'],
    EACCES: UNREADABLE,
    EPERM: UNREADABLE,
  },
  write: {
    ...EITHER,
    ENOENT: NO_FOLDER,
    EACCES: READ_ONLY,
    EPERM: READ_ONLY,
    EROFS: READ_ONLY,
    ENOSPC: FULL,
    EDQUOT: FULL,
    EFBIG: ['The disk cannot hold a file this large.', 'Choose another place.'],
  },
}

/** Puts a fault of the file system in plain words. Any other error is returned as it is. */
export function explainFileError(error: unknown, file: string, access: 'read' | 'write'): unknown {
  const explanation = EXPLANATIONS[access][errorCode(error)]
  return explanation ? new InputError(explanation[0], { file, hint: explanation[1] }) : error
}
