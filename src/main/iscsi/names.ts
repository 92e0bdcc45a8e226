import type { StoredDrive } from '../store/drives.ts'

/** `disklab.localhost` lies in a reserved domain, so these names are nobody else's. */
const NAMING_AUTHORITY = 'iqn.2026-01.localhost.disklab'
const LONGEST_MODEL = 100

/** It stays the same through renaming and through a change of SCSI ID. */
export function targetName({ key, drive }: StoredDrive): string {
  const model = drive.profile.id.toLowerCase().replace(/[^a-z\d.-]/g, '-')
  return `${NAMING_AUTHORITY}:${model.slice(0, LONGEST_MODEL)}.${key}`
}

export function portalAddress(address: string, port: number): string {
  const plain = address.replace(/^::ffff:(?=\d+\.)/, '')
  return plain.includes(':') ? `[${plain}]:${port}` : `${plain}:${port}`
}
