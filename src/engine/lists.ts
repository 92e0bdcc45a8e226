/**
 * For what comes and goes with every command, an array beats a Set or Map. Those remake their table as entries come and
 * go, and each dead table points to the next, so that every command's objects outlive the young generation.
 */
export function removeItem<Item>(list: Item[], item: Item): void {
  let index = list.indexOf(item)
  if (index < 0) return
  for (; index < list.length - 1; index++) list[index] = list[index + 1]
  list.pop()
}
