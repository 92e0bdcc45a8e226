const KIB = 1024
const MIB = 1024 * KIB

/** What the target takes from hosts. Together these bound its memory. */
export const LIMITS = {
  connections: 32,
  /** The data segment of one PDU; the RFC sets the smaller figure for the login phase. */
  segmentBytes: 256 * KIB,
  loginSegmentBytes: 8 * KIB,
  /** The keys of one login or text request, over all its PDUs. */
  textBytes: 64 * KIB,
  loginMs: 15_000,
  /** Commands that one login may have under way. */
  commandWindow: 64,
  immediateCommands: 8,
  /** What may wait behind a gap in the command numbers. */
  heldBytes: MIB,
  firstBurstBytes: 64 * KIB,
  burstBytes: MIB,
  /** The data of one command: 65,535 blocks of 512 bytes fit. */
  transferBytes: 32 * MIB,
  /** Commands larger than the first burst wait their turn for this much memory, which all logins share. */
  bufferBytes: 32 * MIB,
  /** Past this much unsent output, nothing more is read from the host. */
  backlogBytes: MIB,
  /** How long a host may leave data that it was asked for unsent, or ours unread. */
  stallMs: 30_000,
} as const
