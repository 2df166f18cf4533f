// Run before the conformance tests: installs what the referees of cells and of G-code need and this machine lacks.
import { spawnSync } from 'node:child_process'
import { install, manager } from './packages.ts'

const PACKAGES = [
  'g++',
  'libfcl-dev',
  'libassimp-dev',
  'liburdfdom-dev',
  'libeigen3-dev',
  'python3-numpy',
  'python3-scipy',
  'linuxcnc-uspace',
]

const lacks = (name: string) =>
  !spawnSync('dpkg-query', ['-W', '-f=${Status}', name], { encoding: 'utf8' }).stdout?.includes(
    'ok installed',
  )

if (manager?.name === 'apt-get' && PACKAGES.some(lacks)) install(...PACKAGES.filter(lacks))

const missing = PACKAGES.filter(lacks)
if (missing.length > 0)
  console.error(`The conformance tests need Debian's ${missing.join(', ')}, or their like.`)
