import { NO_BYTES } from '../../../engine/bytes.ts'
import { removeItem } from '../../../engine/lists.ts'
import { fieldEnd, readField } from '../../../engine/scsi/fields.ts'
import type { Job, TagKind } from '../gateway/drive-queue.ts'
import type { Nexus } from '../gateway/nexus.ts'
import type { HostCommand, Outcome } from '../gateway/plan.ts'
import { LIMITS } from '../limits.ts'
import type { Terms } from '../login/negotiation.ts'
import { free } from '../memory.ts'
import type { Connection } from '../wire/connection.ts'
import { COPIED_BYTES } from '../wire/pdu-writer.ts'
import { ATTRIBUTE, COMMAND, HEADER, LUN, type Pdu, REJECT_REASON } from '../wire/pdu.ts'
import type { BufferBudget, Claim } from './buffer-budget.ts'
import { DataOut } from './data-out.ts'
import { sendOutcome } from './scsi-response.ts'

const FLAT_ADDRESSING = 1
const TAG_KINDS: Readonly<Record<number, TagKind | undefined>> = {
  [ATTRIBUTE.ordered]: 'ordered',
  [ATTRIBUTE.headOfQueue]: 'head',
}

/** Infinity for an address that no drive on a parallel bus can have. */
export function lunOf(header: Uint8Array): number {
  const simple = readField(header, LUN.method) <= FLAT_ADDRESSING && readField(header, LUN.lowerLevels) === 0
  return simple ? readField(header, LUN.number) : Infinity
}

interface Task {
  readonly taskTag: number
  readonly immediate: boolean
  readonly command: HostCommand
  readonly kind: TagKind
  readonly expectedIn: number
  readonly expectedOut: number
  readonly dataOut: DataOut | undefined
  r2tCount: number
  hasMemory: boolean
  over: boolean
  claim: Claim | undefined
  job: Job | undefined
}

/** The SCSI commands of one session, from their arrival to their answer. */
export class ScsiTasks {
  readonly nexus: Nexus
  private readonly connection: Connection
  private readonly terms: Terms
  private readonly budget: BufferBudget
  private readonly tasks: Task[] = []
  /** Those not yet handed to the gateway, which gets them in the order that they came. */
  private arriving: Task[] = []
  private immediates = 0

  constructor(connection: Connection, terms: Terms, nexus: Nexus, budget: BufferBudget) {
    this.connection = connection
    this.terms = terms
    this.nexus = nexus
    this.budget = budget
  }

  get awaitsHost(): boolean {
    return this.arriving.some(({ dataOut }) => dataOut?.awaited)
  }

  has(taskTag: number): boolean {
    return this.tasks.some((task) => task.taskTag === taskTag)
  }

  /** Why a command cannot be taken at all, as one of `REJECT_REASON`. */
  objection({ header }: Pdu): number | undefined {
    if (this.has(readField(header, HEADER.taskTag))) return REJECT_REASON.taskInProgress
    if (readField(header, COMMAND.reads) && readField(header, COMMAND.writes)) return REJECT_REASON.notSupported
    const tooMany = readField(header, HEADER.immediate) && this.immediates >= LIMITS.immediateCommands
    return tooMany ? REJECT_REASON.tooManyImmediate : undefined
  }

  begin(pdu: Pdu): void {
    const task = this.taskOf(pdu)
    this.tasks.push(task)
    this.arriving.push(task)
    if (task.immediate) this.immediates++
    else this.connection.window.occupy()
    const bytes = this.nexus.bytesMoved(task.command.cdb, Math.max(task.expectedIn, task.expectedOut))
    const granted = (): void => {
      task.hasMemory = true
      this.advance(task)
    }
    if (bytes <= LIMITS.firstBurstBytes) {
      granted()
      return
    }
    task.claim = { bytes: Math.min(bytes, LIMITS.transferBytes), granted }
    this.budget.claim(task.claim)
  }

  /** Data for a task that has gone is dropped: it was on its way when the task was aborted. */
  receiveData(pdu: Pdu): void {
    const taskTag = readField(pdu.header, HEADER.taskTag)
    const task = this.tasks.find((candidate) => candidate.taskTag === taskTag)
    if (!task) return
    if (task.dataOut?.accept(pdu)) this.advance(task)
    else this.connection.reject(pdu, REJECT_REASON.invalidField)
  }

  /** Ends one task or all of them with no answer. Returns those that the gateway already has. */
  forget(taskTag?: number): Job[] {
    const tasks = this.tasks.filter((task) => taskTag === undefined || task.taskTag === taskTag)
    this.arriving = this.arriving.filter((task) => !tasks.includes(task))
    for (const task of tasks) this.remove(task)
    // Not at once, since the commands that this lets through must come after the abort.
    process.nextTick(() => {
      for (const { claim } of tasks) if (claim) this.budget.release(claim)
      this.handOver()
    })
    return tasks.flatMap(({ job }) => job ?? [])
  }

  private taskOf(pdu: Pdu): Task {
    const { header } = pdu
    const expected = readField(header, COMMAND.expectedLength)
    const expectedOut = readField(header, COMMAND.writes) ? expected : 0
    const oversized = expectedOut > LIMITS.transferBytes
    const carriesData = expectedOut > 0 || pdu.data.length > 0
    const cdb = header.slice(COMMAND.cdb.byte, fieldEnd(COMMAND.cdb))
    return {
      taskTag: readField(header, HEADER.taskTag),
      immediate: readField(header, HEADER.immediate) === 1,
      command: { lun: lunOf(header), cdb, out: NO_BYTES, fault: oversized ? 'too-long' : undefined },
      kind: TAG_KINDS[readField(header, COMMAND.attribute)] ?? 'simple',
      expectedIn: readField(header, COMMAND.reads) ? expected : 0,
      expectedOut,
      dataOut: carriesData ? new DataOut(pdu, oversized ? 0 : expectedOut, expectedOut, this.terms) : undefined,
      r2tCount: 0,
      hasMemory: false,
      over: false,
      claim: undefined,
      job: undefined,
    }
  }

  private advance(task: Task): void {
    if (task.hasMemory && !task.over) task.dataOut?.solicit(this.connection, this.terms)
    this.handOver()
  }

  private handOver(): void {
    while (this.arriving.length > 0) {
      const [task] = this.arriving
      const { command, dataOut } = task
      if (!task.hasMemory || dataOut?.complete === false) return
      this.arriving.shift()
      if (dataOut) {
        command.out = dataOut.data
        command.fault ??= dataOut.fault
        task.r2tCount = dataOut.r2tCount
      }
      task.job = this.nexus.execute(command, task.kind, (outcome) => this.finish(task, outcome))
    }
  }

  private finish(task: Task, outcome: Outcome): void {
    const { connection, budget } = this
    const { claim } = task
    if (task.over) return
    this.remove(task)
    sendOutcome(connection, this.terms, task, outcome)
    const release = (): void => {
      if (claim) budget.release(claim)
      if (!outcome.ofBlocks) return
      free(outcome.data)
      free(task.command.out)
    }
    if (claim || outcome.data.length > COPIED_BYTES) connection.writer.whenSent(release)
    else release()
  }

  private remove(task: Task): void {
    task.over = true
    removeItem(this.tasks, task)
    if (task.immediate) this.immediates--
    else this.connection.window.vacate()
  }
}
