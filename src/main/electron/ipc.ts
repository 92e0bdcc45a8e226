import { basename, dirname, isAbsolute, join } from 'node:path'
import { app, dialog, ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron'
import { z } from 'zod'
import { messageOf } from '../../engine/errors.ts'
import { CHANNELS, type IpcReply } from '../../shared/desktop-channels.ts'
import type { FileFilter, FileHandle } from '../../shared/files.ts'
import { MESSAGE_LIMIT } from '../../shared/protocol.ts'
import type { Workbench } from '../workbench/workbench.ts'
import { pageOrigin } from './page.ts'
import { sendToPage } from './window.ts'

const message = z
  .instanceof(Uint8Array)
  .refine((bytes) => bytes.length <= MESSAGE_LIMIT, `A message may have at most ${MESSAGE_LIMIT} bytes.`)
const filter = z.object({ name: z.string().max(100), extensions: z.array(z.string().max(20)).max(50) })
const destination = z.object({ name: z.string().max(255), filter })
const droppedPath = z.string().refine(isAbsolute, 'Only a file on a disk can be dropped here.')

function dialogFilters(wanted: FileFilter): FileFilter[] {
  const anyFile = { name: 'All files', extensions: ['*'] }
  return wanted.extensions.length > 0 ? [wanted, anyFile] : [anyFile]
}

function isFromPage({ sender, senderFrame }: IpcMainInvokeEvent, window: BrowserWindow): boolean {
  return sender === window.webContents && senderFrame?.parent === null && senderFrame.origin === pageOrigin()
}

/** Main's half of the transport that the preload script exposes. The workbench validates what is inside a message. */
export function connectPage(window: BrowserWindow, workbench: Workbench): void {
  function handle<Argument>(channel: string, schema: z.ZodType<Argument>, act: (argument: Argument) => unknown): void {
    ipcMain.handle(channel, async (event, argument: unknown): Promise<IpcReply<unknown>> => {
      if (window.isDestroyed() || !isFromPage(event, window)) return { refused: 'Only the workbench page may call.' }
      const parsed = schema.safeParse(argument)
      if (!parsed.success) return { refused: parsed.error.issues[0].message }
      try {
        return { value: await act(parsed.data) }
      } catch (error) {
        return { refused: messageOf(error) }
      }
    })
  }

  // Left to itself, every dialog would start in Downloads.
  let folder = app.getPath('home')
  function chosen(path: string, access: 'read' | 'write'): FileHandle {
    folder = dirname(path)
    return workbench.files.grant(path, access)
  }

  handle(CHANNELS.request, message, (bytes) => workbench.answer(bytes))
  handle(CHANNELS.acceptFile, droppedPath, (path) => workbench.files.grant(path, 'read'))
  handle(CHANNELS.chooseFile, filter, async (wanted) => {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      defaultPath: folder,
      filters: dialogFilters(wanted),
      properties: ['openFile'],
    })
    return canceled ? undefined : chosen(filePaths[0], 'read')
  })
  handle(CHANNELS.chooseDestination, destination, async (wanted) => {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(folder, basename(wanted.name)),
      filters: dialogFilters(wanted.filter),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    })
    return canceled ? undefined : chosen(filePath, 'write')
  })
  workbench.onEvents((events) => sendToPage(window, CHANNELS.events, events))
}
