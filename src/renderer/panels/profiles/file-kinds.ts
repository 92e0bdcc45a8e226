export type FileKind = 'script' | 'session' | 'foreign' | 'profile'

function hasKey(text: string, key: string): boolean {
  return new RegExp(`(^[ \\t]*|[{,][ \\t]*)["']?(${key})["']?[ \\t]*:`, 'm').test(text)
}

/** What a YAML, JSON or configuration file holds, by its name and the start of its text. `foreign` is PiSCSI's or SCSI2Pi's. */
export function kindOfText(name: string, head: string): FileKind {
  if (/\.(properties|conf)$/i.test(name)) return 'foreign'
  if (hasKey(head, 'disklabSession')) return 'session'
  if (hasKey(head, 'disklab')) return 'script'
  const isJson = /^\s*[[{]/.test(head)
  return isJson && !hasKey(head, 'profile|extends|identity') && hasKey(head, 'device_type|vendor')
    ? 'foreign'
    : 'profile'
}
