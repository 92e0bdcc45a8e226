import { z } from 'zod'
import { byte, byteText, count, hexKey, milliseconds, section } from './values.ts'

const rate = z.number().min(0.001).max(10_000)

/** The messages that a drive may take from a host. IDENTIFY is always taken. */
export const HOST_MESSAGES = [
  'SYNCHRONOUS DATA TRANSFER REQUEST',
  'WIDE DATA TRANSFER REQUEST',
  'INITIATOR DETECTED ERROR',
  'ABORT',
  'MESSAGE REJECT',
  'NO OPERATION',
  'MESSAGE PARITY ERROR',
  'BUS DEVICE RESET',
  'BUS DEVICE RESET OTHER PORT',
  'ABORT TAG',
  'CLEAR QUEUE',
  'CONTINUE I/O PROCESS',
  'TARGET TRANSFER DISABLE',
  'SIMPLE QUEUE TAG',
  'HEAD OF QUEUE TAG',
  'ORDERED QUEUE TAG',
] as const

export const busSchema = z.strictObject({
  width: z.literal([8, 16]).default(8),
  differential: z.boolean().default(false),
  terminated: z.boolean().default(false).describe('It carries terminators, where no jumper decides that'),
  ports: z.literal([1, 2]).default(1),
  asyncMBps: rate.describe('Asynchronous rate on 8 bits'),
  asyncOutMBps: rate.optional().describe('For DATA OUT, where it differs'),
  sync: z
    .strictObject({
      fastestFactor: byte.min(1).describe('The shortest period, in 4 ns'),
      slowestFactor: byte.default(255).describe('A longer period is answered with asynchronous transfer'),
      maxOffset: byte.min(1),
      opens: z
        .enum(['before-command', 'after-command'])
        .default('before-command')
        .describe('When it negotiates by itself'),
      rates: z
        .array(z.tuple([byte, rate]))
        .default([])
        .describe('Ascending [last factor, MB/s] steps, for a drive that does not run at the period agreed'),
    })
    .optional(),
  messages: z.array(z.enum(HOST_MESSAGES)).describe('What the drive takes from a host, beside IDENTIFY'),
  otherFirstMessage: z
    .enum(['accept', 'bus-free', 'reject-and-bus-free'])
    .default('bus-free')
    .describe('For a first message that is not IDENTIFY, ABORT or BUS DEVICE RESET'),
  illegalMessage: z.enum(['reject', 'abort']).default('reject'),
  messagePhaseLimit: count
    .max(258)
    .optional()
    .describe('Read a whole MESSAGE OUT phase, of this many bytes at most, before judging it'),
  checksIdentify: z.boolean().default(true).describe('Reserved bits of IDENTIFY are refused'),
  anonymousHost: z
    .enum(['separate', 'id-0-without-messages'])
    .default('separate')
    .describe('How a host that selects without its ID is treated'),
  saveDataPointer: z
    .enum(['mid-transfer', 'after-data', 'always'])
    .default('after-data')
    .describe('When SAVE DATA POINTER precedes DISCONNECT'),
  initiatorError: z
    .enum(['abort', 'finish', 'retry'])
    .default('abort')
    .describe('On INITIATOR DETECTED ERROR: end at once, finish and then report it, or repeat the phase'),
  rejectEnds: z
    .strictObject({
      identify: z.enum(['status', 'bus-free']).default('bus-free'),
      other: z.enum(['status', 'nothing']).default('status'),
    })
    .prefault({})
    .describe("What a host's MESSAGE REJECT of a message that cannot be done without leads to"),
  parity: z
    .strictObject({
      messageOutRetries: count.max(16).default(1),
      messageInRetries: count.max(16).default(1),
      phaseRetries: count.max(16).default(0).describe('Of COMMAND, data and STATUS phases, by RESTORE POINTERS'),
      messageErrorEnds: z.enum(['status', 'bus-free']).default('bus-free'),
      forgetsBadIdentify: z.boolean().default(false).describe('An IDENTIFY that never arrives whole leaves no sense'),
    })
    .prefault({}),
  senseBeforeLun: z.boolean().default(true).describe('An error before the LUN is known leaves sense'),
  reselection: z
    .strictObject({
      timeoutMs: milliseconds.min(0.001).default(250),
      pauseMs: milliseconds.default(0),
      attempts: count.min(1).optional().describe('Left out: without end'),
    })
    .prefault({}),
  section: section.optional(),
})

export const startupSchema = z.strictObject({
  deafMs: milliseconds.default(0).describe('From power-on until it answers a selection'),
  selfTestMs: milliseconds.default(0).describe('From power-on to the end of the self-test'),
  duringSelfTest: z.enum(['not-ready', 'busy', 'queue']).default('not-ready'),
  motorStartMs: milliseconds.default(0).describe('From power-on until the motor starts by itself'),
  delayPerIdMs: milliseconds.default(0).describe('Added for each step of the SCSI ID by a delayed-start jumper'),
  spinUpMs: milliseconds,
  initialiseMs: milliseconds.default(0).describe('From full speed to ready'),
  spinDownMs: milliseconds.default(0),
  diagnosticMs: milliseconds.default(100).describe('The self-test of SEND DIAGNOSTIC'),
  resetDeafMs: milliseconds.default(0),
  resetSelfTestMs: milliseconds.default(0),
  resetInitialiseMs: milliseconds.default(0).describe("From the end of a reset's self-test to ready"),
  section: section.optional(),
})

export const queueSchema = z.strictObject({
  depth: count.min(1).max(4096).describe('Commands held, the running one included; 1 is no queue'),
  overlap: z
    .enum(['abort', 'busy'])
    .default('abort')
    .describe('For a second command with the same initiator, LUN and tag'),
  untagged: z.enum(['queue', 'busy']).default('queue').describe('For an untagged command that would have to wait'),
  allegiance: z
    .enum(['none', 'halt-if-queued', 'halt', 'halt-and-busy'])
    .default('none')
    .describe('What unfetched sense does: halts the queue, and perhaps gives other initiators BUSY'),
  reorder: z.boolean().default(false).describe('SIMPLE commands run nearest first'),
  recoveryCommand: z
    .enum(['request-sense', 'any'])
    .default('request-sense')
    .describe('The untagged command that may end an allegiance ahead of the halted queue'),
  conflictOnArrival: z.boolean().default(false).describe('A reservation conflict is told without queuing'),
  section: section.optional(),
})

export const CHECKS = [
  'self-test',
  'lun',
  'attention',
  'deferred-error',
  'reservation',
  'opcode',
  'control',
  'cdb',
  'ready',
  'protection',
  'format',
] as const

export const rulesSchema = z.strictObject({
  order: z
    .array(z.enum(CHECKS))
    .refine(
      (order) => order.length === CHECKS.length && new Set(order).size === CHECKS.length,
      `must name each of these once: ${CHECKS.join(', ')}`,
    )
    .default([...CHECKS])
    .describe('The order in which errors take precedence'),
  cdbLengths: z
    .array(z.int().min(1).max(16))
    .length(8)
    .default([6, 10, 10, 6, 6, 12, 6, 6])
    .describe('Bytes taken for an unknown opcode, by group'),
  lun: z.enum(['identify', 'either']).default('identify').describe("Whether the CDB's LUN counts beside IDENTIFY's"),
  sensePerLun: z.boolean().default(false),
  queuesAttentions: z.boolean().default(false).describe('False: one is pending at a time, and a reset outranks'),
  requestSenseReportsAttention: z.boolean().default(true),
  requestSenseReportsState: z.boolean().default(false).describe('With nothing pending, it tells of not being ready'),
  linkNeedsAtn: z.boolean().default(false),
  thirdPartyReleaseMustMatch: z.boolean().default(true).describe("False: the maker's plain RELEASE ends it too"),
  sections: z
    .partialRecord(z.enum(['busy', 'queue-full', 'reservation-conflict', 'allegiance', 'cleared']), section)
    .default({})
    .describe('Manual sections for answers that carry no sense'),
})

export const MODE_VALUE_RULES = ['dte-without-per', 'eer-with-dcr', 'reserved-dtdc', 'dtdc-with-burst-size'] as const

export const modeRulesSchema = z.strictObject({
  dpoFua: z.boolean().default(false).describe('The DPOFUA bit of the header'),
  mediumType: byte.default(0),
  verbatim: z.boolean().default(false).describe('Pages are sent as written, as for a cloned drive'),
  descriptor: byteText.optional().describe('The block descriptors exactly as sent while the format is as shipped'),
  order: z.array(hexKey).default([]).describe('The order of pages under code 3Fh, where it is not ascending'),
  subpages: z.array(byteText).default([]).describe('Whole subpages of later standards, which can only be read'),
  reportsBlockCount: z.boolean().default(true).describe('False: the block descriptor counts 0 blocks'),
  selectBlockCount: z.enum(['ignore', 'zero', 'keep']).default('ignore').describe('`zero` refuses any other count'),
  blockLengths: z.array(count).optional().describe('Those that MODE SELECT takes; left out, the firmware decides'),
  descriptorSavedBy: z.enum(['select', 'format']).default('format'),
  checksHeader: z.boolean().default(false).describe("The header's and descriptor's other fields must be zero"),
  fixedFields: z.enum(['same', 'same-or-zero', 'ignore']).default('same').describe('What MODE SELECT may send in them'),
  refusesValues: z
    .array(z.enum(MODE_VALUE_RULES))
    .default([...MODE_VALUE_RULES])
    .describe('Combinations that SCSI-2 forbids and this drive refuses'),
  refusesPs: z.boolean().default(false).describe('A set PS bit in MODE SELECT is an error'),
  saves: z.enum(['sent', 'all']).default('all').describe('The pages that SP saves'),
  pageZero: z.enum(['empty', 'refuse']).default('refuse').describe('MODE SENSE of page 00h'),
  unknownPage: z.enum(['refuse', 'empty']).default('refuse').describe('`empty`: it exists with length 0'),
  needsDisk: z
    .enum(['no', 'saved', 'current-and-saved'])
    .default('saved')
    .describe(
      'The values that a drive which is not ready cannot give or save; current ones only until it has read its disk',
    ),
})

export const bufferSchema = z.strictObject({
  bytes: count.max(0xff_ffff).default(65_536).describe('Of each buffer that WRITE and READ BUFFER reach'),
  count: count.min(1).max(16).default(1),
  writeModes: z.array(byte).default([0, 2]).describe('Mode 1 is taken as a header and data at an offset'),
  readModes: z.array(byte).default([0, 2, 3]),
  offsetBoundary: byte.max(16).default(0).describe('Offsets are multiples of 2 to this power'),
  microcodeBytes: count.optional().describe('The one length that a download may have'),
  microcodeOnDisk: z.boolean().default(true).describe('False: it is saved without the disk, even while not ready'),
})

export type HostMessage = (typeof HOST_MESSAGES)[number]
export type CheckName = (typeof CHECKS)[number]
