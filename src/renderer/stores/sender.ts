import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { CommandRequest } from '../../engine/bus/request.ts'
import type { BenchDrive } from '../../shared/api/bench.ts'
import type { CommandEntry } from '../../shared/api/history.ts'
import { client } from '../client.ts'
import { confirm } from '../kit/dialogs.ts'
import { commandOf } from '../scsi/requests.ts'
import { useBench } from './bench.ts'
import { useLayout } from './layout.ts'
import { profileOf } from './profiles.ts'
import { useSelection } from './selection.ts'

type Untargeted = Omit<CommandRequest, 'target'>

/** What a command wipes beyond the blocks that it names. */
function lossOn(drive: BenchDrive, { cdb }: Untargeted): string[] {
  const command = commandOf(profileOf(drive), cdb)
  if (!command || !cdb) return []
  const { lba, blocks } = command.parse(cdb)
  if (command.layout.dataOut === 'format-list') return [`All data on ${drive.name}`]
  if (command.name === 'WRITE SAME' && blocks === 0) return [`All data on ${drive.name} from block ${lba} on`]
  return command.name.includes('FORMAT') ? [`The data that ${command.title} covers on ${drive.name}`] : []
}

async function mayWipe(drives: readonly BenchDrive[], request: Untargeted): Promise<boolean> {
  const loses = drives.flatMap((drive) => lossOn(drive, request))
  const text = 'This cannot be undone, unless you first take a snapshot on the bench.'
  return loses.length === 0 || confirm({ title: 'Send a command that wipes data?', text, loses, action: 'Send' })
}

/** Sends the user's commands. One that would wipe a drive is asked about first, and gives undefined if declined. */
export const useSender = defineStore('sender', () => {
  const bench = useBench()
  const selection = useSelection()
  const layout = useLayout()
  /** Commands that have been sent and have not ended. */
  const pending = ref(0)

  async function whilePending<Answer>(answer: Promise<Answer>): Promise<Answer> {
    pending.value++
    try {
      return await answer
    } finally {
      pending.value--
    }
  }

  async function send(request: CommandRequest): Promise<CommandEntry | undefined> {
    const targets = bench.drives.filter(
      ({ view }) => (request.port === 'B' ? view.idPortB : view.id) === request.target,
    )
    if (!(await mayWipe(targets, request))) return undefined
    return (selection.command = await whilePending(client.call('command.send', { request })))
  }

  /** Sends, and brings the Command panel forward for the answer. The composer keeps what it holds. */
  function sendAndShow(request: CommandRequest): Promise<CommandEntry | undefined> {
    layout.show('command')
    return send(request)
  }

  async function sendToAll(request: Untargeted): Promise<CommandEntry[] | undefined> {
    return (await mayWipe(bench.drives, request))
      ? whilePending(client.call('command.sendToAll', { request }))
      : undefined
  }

  return { pending, send, sendAndShow, sendToAll }
})
