const MAC = navigator.userAgent.includes('Mac')
const MAC_SYMBOLS: Readonly<Record<string, string>> = { Mod: '⌘', Alt: '⌥', Shift: '⇧', Enter: '↩' }

/** `Mod+K` as this system writes it. */
export function shortcutText(shortcut: string): string {
  const keys = shortcut.split('+')
  return MAC ? keys.map((key) => MAC_SYMBOLS[key] ?? key).join('') : shortcut.replace('Mod', 'Ctrl')
}

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const keys = shortcut.split('+')
  // Alt changes the character on a Mac, and digits need Shift on some layouts, so those go by the key's place.
  const pressed = event.altKey ? event.code.replace(/^(Key|Digit)/, '') : event.key
  return (
    pressed.toLowerCase() === keys.at(-1)?.toLowerCase() &&
    keys.includes('Mod') === (event.ctrlKey || event.metaKey) &&
    keys.includes('Alt') === event.altKey &&
    keys.includes('Shift') === event.shiftKey
  )
}
