import { readField, writeField } from '../../../engine/scsi/fields.ts'
import { quote } from '../../../engine/text/wording.ts'
import type { SharedDrive } from '../gateway/shared-drive.ts'
import { LIMITS } from '../limits.ts'
import type { Connection, Phase } from '../wire/connection.ts'
import { HEADER, LOGIN, LOGIN_STATUS, OPCODE, type Pdu, ProtocolError, STAGE } from '../wire/pdu.ts'
import { encodeKeys, KeyCollector, type Keys } from '../wire/text-keys.ts'
import { Authentication, type ChapSettings } from './chap.ts'
import { LoginRefused } from './login-refused.ts'
import { defaultTerms, negotiate, type Terms } from './negotiation.ts'

export const PORTAL_GROUP = 1
const LONGEST_NAME = 223
const NAMING_KEYS = ['InitiatorName', 'TargetName', 'SessionType']

/** Who is logging in, and to what. */
export interface Applicant {
  readonly initiatorName: string
  readonly isid: number
  readonly tsih: number
  readonly connectionId: number
  /** None for a discovery session. */
  readonly target: SharedDrive | undefined
}

/** What a login needs of the portal. */
export interface Doorkeeper {
  readonly chap: ChapSettings | undefined
  target(name: string): SharedDrive | undefined
  /** Makes the session, or throws `LoginRefused`. */
  admit(connection: Connection, applicant: Applicant, terms: Terms): Promise<Phase & { readonly tsih: number }>
}

function initiatorError(why: string): LoginRefused {
  return new LoginRefused(LOGIN_STATUS.initiatorError, why)
}

/** The login phase of one connection. */
export class Login implements Phase {
  readonly awaitsHost = false
  private readonly connection: Connection
  private readonly doorkeeper: Doorkeeper
  private readonly authentication: Authentication
  private readonly collector = new KeyCollector()
  private readonly terms = defaultTerms()
  private readonly seen = new Set<string>()
  private readonly deadline: NodeJS.Timeout
  private applicant: Applicant | undefined
  private stage: number | undefined
  private segmentLimit: number = LIMITS.loginSegmentBytes

  constructor(connection: Connection, doorkeeper: Doorkeeper) {
    this.connection = connection
    this.doorkeeper = doorkeeper
    this.authentication = new Authentication(doorkeeper.chap)
    const late = (): void => connection.fail(new ProtocolError(`its login took over ${LIMITS.loginMs / 1000} s`))
    this.deadline = setTimeout(late, LIMITS.loginMs).unref()
  }

  receive(pdu: Pdu): void {
    const isLogin = readField(pdu.header, HEADER.opcode) === OPCODE.loginRequest
    if (!isLogin && this.stage === undefined) throw new ProtocolError('it did not begin with an iSCSI login')
    try {
      if (!isLogin) throw new LoginRefused(LOGIN_STATUS.invalidDuringLogin, 'it sent a command during its login')
      this.checkHeader(pdu.header)
      this.collector.add(pdu.data)
      if (readField(pdu.header, HEADER.continues)) this.respond(pdu, {})
      else this.answer(pdu, this.collector.take())
    } catch (error) {
      this.refuse(pdu, error)
    }
  }

  closed(): void {
    clearTimeout(this.deadline)
  }

  private checkHeader(header: Uint8Array): void {
    const current = readField(header, LOGIN.currentStage)
    const next = readField(header, LOGIN.nextStage)
    if (this.stage === undefined) {
      this.stage = current
      this.connection.window.expCmdSn = readField(header, HEADER.cmdSn)
      this.connection.statSn = readField(header, HEADER.expStatSn)
    }
    if (readField(header, LOGIN.versionMin) > 0) {
      throw new LoginRefused(LOGIN_STATUS.unsupportedVersion, 'it needs a later version of iSCSI')
    }
    if (current !== this.stage || current > STAGE.operational) throw initiatorError('it is in the wrong login stage')
    if (!readField(header, LOGIN.transit)) return
    const onward = next === STAGE.fullFeature || (next === STAGE.operational && current === STAGE.security)
    if (!onward || readField(header, HEADER.continues)) throw initiatorError('it asks for an impossible login stage')
  }

  private answer(pdu: Pdu, offers: Keys): void {
    const answers: Keys = new Map()
    const applicant = (this.applicant ??= this.identify(pdu.header, offers, answers))
    if (this.stage === STAGE.security) this.authentication.advance(offers, answers)
    else if (!this.authentication.passed) {
      throw new LoginRefused(LOGIN_STATUS.authenticationFailure, 'it did not authenticate, and CHAP is required')
    }
    this.negotiateAll(offers, answers)
    const data = encodeKeys(answers)
    if (data.length > LIMITS.loginSegmentBytes) throw initiatorError('it sent more keys than one PDU can answer')
    if (!readField(pdu.header, LOGIN.transit) || !this.authentication.passed) {
      this.respond(pdu, { data })
      return
    }
    const next = (this.stage = readField(pdu.header, LOGIN.nextStage))
    if (next !== STAGE.fullFeature) {
      this.respond(pdu, { data, next })
      return
    }
    this.finish(pdu, applicant, data).catch((error: unknown) => this.refuse(pdu, error))
  }

  private identify(header: Uint8Array, offers: Keys, answers: Keys): Applicant {
    const required = (key: string): string => {
      const name = offers.get(key)
      if (!name) throw new LoginRefused(LOGIN_STATUS.missingParameter, `it gave no ${key}`)
      if (name.length > LONGEST_NAME) throw initiatorError(`its ${key} is longer than ${LONGEST_NAME} characters`)
      return name.toLowerCase()
    }
    const identity = {
      initiatorName: required('InitiatorName'),
      isid: readField(header, LOGIN.isid),
      tsih: readField(header, LOGIN.tsih),
      connectionId: readField(header, HEADER.connectionId),
    }
    const type = offers.get('SessionType') ?? 'Normal'
    if (type === 'Discovery') return { ...identity, target: undefined }
    if (type !== 'Normal') {
      throw new LoginRefused(LOGIN_STATUS.sessionTypeNotSupported, `there is no session type ${quote(type)}`)
    }
    const name = required('TargetName')
    const target = this.doorkeeper.target(name)
    if (!target) throw new LoginRefused(LOGIN_STATUS.notFound, `no drive is shared as ${quote(name)}`)
    answers.set('TargetPortalGroupTag', String(PORTAL_GROUP))
    return { ...identity, target }
  }

  private negotiateAll(offers: Keys, answers: Keys): void {
    // The first burst may not exceed the longest, so it is settled last.
    const last = (key: string): number => Number(key === 'FirstBurstLength')
    for (const [key, offer] of [...offers].sort(([a], [b]) => last(a) - last(b))) {
      if (NAMING_KEYS.includes(key) || Authentication.owns(key)) continue
      if (this.seen.has(key)) throw initiatorError(`it negotiated ${key} twice`)
      const answer = negotiate(key, offer, this.terms)
      if (answer !== 'NotUnderstood') this.seen.add(key)
      if (answer !== undefined) answers.set(key, answer)
    }
    if (this.stage !== STAGE.operational || this.segmentLimit === LIMITS.segmentBytes) return
    this.segmentLimit = LIMITS.segmentBytes
    answers.set('MaxRecvDataSegmentLength', String(LIMITS.segmentBytes))
  }

  private async finish(pdu: Pdu, applicant: Applicant, data: Uint8Array): Promise<void> {
    const { connection, terms } = this
    const session = await this.doorkeeper.admit(connection, applicant, terms)
    if (!connection.open) {
      session.closed()
      return
    }
    clearTimeout(this.deadline)
    this.respond(pdu, { data, next: STAGE.fullFeature, tsih: session.tsih })
    connection.enterFullFeature(session, { header: terms.headerDigest, data: terms.dataDigest }, this.segmentLimit)
  }

  private refuse(pdu: Pdu, error: unknown): void {
    const refused = error instanceof ProtocolError ? initiatorError(error.message) : error
    if (refused instanceof LoginRefused) this.respond(pdu, { status: refused.status })
    this.connection.fail(refused)
  }

  private respond(request: Pdu, parts: { data?: Uint8Array; next?: number; tsih?: number; status?: number }): void {
    const header = this.connection.beginAnswer(OPCODE.loginResponse, request)
    for (const field of [LOGIN.currentStage, LOGIN.isid]) writeField(header, field, readField(request.header, field))
    writeField(header, LOGIN.transit, Number(parts.next !== undefined))
    writeField(header, LOGIN.nextStage, parts.next ?? 0)
    writeField(header, LOGIN.tsih, parts.tsih ?? readField(request.header, LOGIN.tsih))
    writeField(header, LOGIN.status, parts.status ?? LOGIN_STATUS.success)
    this.connection.sendStatus(header, parts.data)
  }
}
