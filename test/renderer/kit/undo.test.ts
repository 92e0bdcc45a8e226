import { expect, it } from 'vitest'
import { UndoStack } from '../../../src/renderer/kit/undo.ts'

function stackOf(...titles: string[]) {
  const stack = new UndoStack()
  const log: string[] = []
  const later = (line: string) => () => new Promise((resolve) => setTimeout(() => resolve(log.push(line))))
  for (const title of titles) stack.push({ title, undo: later(`undo ${title}`), redo: later(`redo ${title}`) })
  return { stack, log }
}

it('takes each step once and in order when asked faster than they end', async () => {
  const { stack, log } = stackOf('a', 'b')
  await Promise.all([stack.undo(), stack.undo(), stack.undo(), stack.redo()])
  expect(log).toEqual(['undo b', 'undo a', 'redo a'])
})

it('keeps a step that fails, and forgets what was undone when a new one is taken', async () => {
  const { stack } = stackOf('a')
  await stack.undo()
  stack.push({ title: 'b', undo: () => Promise.reject(new Error('gone')), redo: () => undefined })
  await expect(stack.undo()).rejects.toThrow('gone')
  expect([stack.done.map(({ title }) => title), stack.undone]).toEqual([['b'], []])
})
