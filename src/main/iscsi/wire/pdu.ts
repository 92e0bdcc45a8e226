import { bits, flag, raw, uint } from '../../../engine/scsi/fields.ts'

/** The layouts of RFC 7143, section 11. */
export interface Pdu {
  /** The basic header segment, followed by any additional ones. */
  readonly header: Uint8Array
  readonly data: Uint8Array
  /** The data digest was wrong. */
  readonly damaged: boolean
}

/** The host has broken the protocol in a way that only closing the connection mends. */
export class ProtocolError extends Error {}

export const HEADER_BYTES = 48
export const DIGEST_BYTES = 4
export const NO_TAG = 0xffff_ffff

export function padded(length: number): number {
  return (length + 3) & ~3
}

export const OPCODE = {
  nopOut: 0x00,
  scsiCommand: 0x01,
  taskRequest: 0x02,
  loginRequest: 0x03,
  textRequest: 0x04,
  dataOut: 0x05,
  logoutRequest: 0x06,
  nopIn: 0x20,
  scsiResponse: 0x21,
  taskResponse: 0x22,
  loginResponse: 0x23,
  textResponse: 0x24,
  dataIn: 0x25,
  logoutResponse: 0x26,
  readyToTransfer: 0x31,
  reject: 0x3f,
} as const

/** Fields that lie at the same place in every PDU that has them. */
export const HEADER = {
  immediate: flag('immediate', 'I', 0, 6),
  opcode: bits('opcode', 'Opcode', 0, 5, 6),
  final: flag('final', 'F', 1, 7),
  continues: flag('continues', 'C', 1, 6),
  response: uint('response', 'Response', 2, 1),
  additionalWords: uint('additionalWords', 'TotalAHSLength', 4, 1),
  dataLength: uint('dataLength', 'DataSegmentLength', 5, 3),
  lun: raw('lun', 'LUN', 8, 8),
  taskTag: uint('taskTag', 'Initiator Task Tag', 16, 4),
  transferTag: uint('transferTag', 'Target Transfer Tag', 20, 4),
  connectionId: uint('connectionId', 'CID', 20, 2),
  cmdSn: uint('cmdSn', 'CmdSN', 24, 4),
  expStatSn: uint('expStatSn', 'ExpStatSN', 28, 4),
  statSn: uint('statSn', 'StatSN', 24, 4),
  expCmdSn: uint('expCmdSn', 'ExpCmdSN', 28, 4),
  maxCmdSn: uint('maxCmdSn', 'MaxCmdSN', 32, 4),
}

/** A LUN of one level, by peripheral or flat addressing. */
export const LUN = {
  method: bits('method', 'Address method', 8, 7, 2),
  number: bits('number', 'LUN', 8, 5, 14),
  lowerLevels: uint('lowerLevels', 'Lower levels', 10, 6),
}

export const COMMAND = {
  reads: flag('reads', 'R', 1, 6),
  writes: flag('writes', 'W', 1, 5),
  attribute: bits('attribute', 'ATTR', 1, 2, 3),
  expectedLength: uint('expectedLength', 'Expected Data Transfer Length', 20, 4),
  cdb: raw('cdb', 'CDB', 32, 16),
}

export const ATTRIBUTE = { untagged: 0, simple: 1, ordered: 2, headOfQueue: 3 } as const

/** Of a SCSI Response, and of the Data-In that takes its place. */
export const RESPONSE = {
  overflow: flag('overflow', 'O', 1, 2),
  underflow: flag('underflow', 'U', 1, 1),
  status: uint('status', 'Status', 3, 1),
  expDataSn: uint('expDataSn', 'ExpDataSN', 36, 4),
  residual: uint('residual', 'Residual Count', 44, 4),
}

export const SENSE_LENGTH = uint('senseLength', 'SenseLength', 0, 2)

/** Of Data-In, Data-Out and R2T. */
export const DATA = {
  hasStatus: flag('hasStatus', 'S', 1, 0),
  dataSn: uint('dataSn', 'DataSN or R2TSN', 36, 4),
  offset: uint('offset', 'Buffer Offset', 40, 4),
  desiredLength: uint('desiredLength', 'Desired Data Transfer Length', 44, 4),
}

export const TASK = {
  function: bits('function', 'Function', 1, 6, 7),
  referencedTag: uint('referencedTag', 'Referenced Task Tag', 20, 4),
  refCmdSn: uint('refCmdSn', 'RefCmdSN', 32, 4),
}

export const TASK_FUNCTION = {
  abortTask: 1,
  abortTaskSet: 2,
  clearAca: 3,
  clearTaskSet: 4,
  logicalUnitReset: 5,
  targetWarmReset: 6,
  targetColdReset: 7,
  taskReassign: 8,
} as const

export const TASK_RESPONSE = {
  complete: 0,
  noSuchTask: 1,
  noSuchLun: 2,
  reassignmentNotSupported: 4,
  notSupported: 5,
  rejected: 255,
} as const

export const LOGIN = {
  transit: flag('transit', 'T', 1, 7),
  currentStage: bits('currentStage', 'CSG', 1, 3, 2),
  nextStage: bits('nextStage', 'NSG', 1, 1, 2),
  versionMin: uint('versionMin', 'Version-min', 3, 1),
  isid: uint('isid', 'ISID', 8, 6),
  tsih: uint('tsih', 'TSIH', 14, 2),
  status: uint('status', 'Status-Class and Status-Detail', 36, 2),
}

export const STAGE = { security: 0, operational: 1, fullFeature: 3 } as const

export const LOGIN_STATUS = {
  success: 0x0000,
  initiatorError: 0x0200,
  authenticationFailure: 0x0201,
  notFound: 0x0203,
  unsupportedVersion: 0x0205,
  tooManyConnections: 0x0206,
  missingParameter: 0x0207,
  sessionTypeNotSupported: 0x0209,
  noSuchSession: 0x020a,
  invalidDuringLogin: 0x020b,
  outOfResources: 0x0302,
} as const

export const LOGOUT = { reason: bits('reason', 'Reason Code', 1, 6, 7) }
export const LOGOUT_REASON = { closeSession: 0, closeConnection: 1, recovery: 2 } as const
export const LOGOUT_RESPONSE = { closed: 0, noSuchConnection: 1, recoveryNotSupported: 2 } as const

export const REJECT_REASON = {
  dataDigest: 0x02,
  protocolError: 0x04,
  notSupported: 0x05,
  tooManyImmediate: 0x06,
  taskInProgress: 0x07,
  invalidField: 0x09,
} as const
