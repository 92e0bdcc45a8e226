import { once } from 'node:events'
import { type AddressInfo, BlockList, createServer, isIP, type Server, type Socket } from 'node:net'
import { InputError, messageOf } from '../../engine/errors.ts'
import { quote } from '../../engine/text/wording.ts'
import type { StoredDrive } from '../store/drives.ts'
import { type Gateway, SharedDrive } from './gateway/shared-drive.ts'
import { LIMITS } from './limits.ts'
import { type ChapSettings, checkChapSettings } from './login/chap.ts'
import { LoginRefused } from './login/login-refused.ts'
import { type Applicant, type Doorkeeper, Login } from './login/login.ts'
import type { Terms } from './login/negotiation.ts'
import { portalAddress } from './names.ts'
import { BufferBudget } from './session/buffer-budget.ts'
import { Session, type SessionOwner } from './session/session.ts'
import { Connection } from './wire/connection.ts'
import { LOGIN_STATUS, ProtocolError } from './wire/pdu.ts'

const WELL_KNOWN_PORT = 3260

const LOOPBACK = new BlockList()
LOOPBACK.addSubnet('127.0.0.0', 8)
LOOPBACK.addAddress('::1', 'ipv6')

export interface PortalOptions {
  /** Default 127.0.0.1. One that is not loopback needs `chap`. */
  address?: string
  /** Default 3260, or a free one if that is taken. */
  port?: number
  chap?: ChapSettings
}

export function checkExposure(address: string, chap: ChapSettings | undefined): void {
  const family = isIP(address)
  if (family === 0) throw new InputError(`${quote(address)} is not an IP address.`)
  if (chap) checkChapSettings(chap)
  else if (!LOOPBACK.check(address, family === 6 ? 'ipv6' : 'ipv4')) {
    throw new InputError(`Other machines could reach ${address}, so listening there requires CHAP.`)
  }
}

async function listen(host: string, port: number): Promise<Server> {
  const server = createServer().listen(port, host)
  try {
    await once(server, 'listening')
    return server
  } catch (error) {
    const taken = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE'
    const cause = taken ? 'another program is using that port' : messageOf(error)
    throw new InputError(`Cannot listen on ${portalAddress(host, port)}: ${cause}.`)
  }
}

/** The iSCSI server: one address and port, with a target for each shared drive. */
export class Portal implements Doorkeeper, SessionOwner {
  readonly chap: ChapSettings | undefined
  readonly budget = new BufferBudget()
  readonly drives: SharedDrive[] = []
  /** A login has begun or ended. */
  onChange: (() => void) | undefined
  /** A host was refused or cut off, for this reason. */
  onNotice: ((text: string) => void) | undefined
  private readonly server: Server
  readonly address: string
  private readonly connections = new Set<Connection>()
  private readonly sessions = new Set<Session>()
  private lastTsih = 0

  static async open({ address = '127.0.0.1', port, chap }: PortalOptions = {}): Promise<Portal> {
    checkExposure(address, chap)
    if (port !== undefined) return new Portal(await listen(address, port), chap)
    return new Portal(await listen(address, WELL_KNOWN_PORT).catch(() => listen(address, 0)), chap)
  }

  private constructor(server: Server, chap: ChapSettings | undefined) {
    const { address, port } = server.address() as AddressInfo
    this.server = server
    this.chap = chap
    this.address = portalAddress(address, port)
    server.maxConnections = LIMITS.connections
    server.on('connection', (socket) => this.accept(socket))
    server.on('drop', () => this.onNotice?.(`A host was refused: the limit is ${LIMITS.connections} connections.`))
    server.on('error', (error) => this.onNotice?.(`A connection could not be accepted: ${error.message}.`))
  }

  share(gateway: Gateway, stored: StoredDrive): SharedDrive {
    const shared = new SharedDrive(gateway, stored)
    this.drives.push(shared)
    return shared
  }

  unshare(shared: SharedDrive): void {
    this.drives.splice(this.drives.indexOf(shared), 1)
    for (const { connection } of this.loginsTo(shared)) connection.close()
  }

  url({ name }: SharedDrive): string {
    return `iscsi://${this.address}/${name}/0`
  }

  loginsTo(shared: SharedDrive | undefined): Session[] {
    return [...this.sessions].filter(({ applicant }) => applicant.target === shared)
  }

  /** Cuts every host off. What releases their reservations is on the bench, and ends when that next runs or settles. */
  close(): void {
    this.server.close()
    this.drives.length = 0
    for (const connection of this.connections) connection.close()
  }

  target(name: string): SharedDrive | undefined {
    return this.drives.find((shared) => shared.name === name)
  }

  targetNames(): string[] {
    return this.drives.map(({ name }) => name)
  }

  async admit(connection: Connection, applicant: Applicant, terms: Terms): Promise<Session> {
    const { target } = applicant
    await this.reinstate(applicant)
    await target?.whenIdFree()
    if (target && !this.drives.includes(target)) {
      throw new LoginRefused(LOGIN_STATUS.notFound, `${target.stored.name} is no longer shared`)
    }
    const nexus = target?.connect()
    if (target && !nexus) {
      throw new LoginRefused(
        LOGIN_STATUS.outOfResources,
        `every SCSI ID from which ${target.stored.name} can be reached is taken`,
      )
    }
    const session = new Session(this, { connection, applicant, terms, nexus, tsih: this.nextTsih() })
    this.sessions.add(session)
    this.onChange?.()
    return session
  }

  disconnectAll({ applicant }: Session): void {
    for (const { connection } of this.loginsTo(applicant.target)) connection.close()
  }

  ended(session: Session): void {
    this.sessions.delete(session)
    this.onChange?.()
  }

  private accept(socket: Socket): void {
    const host = portalAddress(socket.remoteAddress ?? '', socket.remotePort ?? 0)
    const connection = new Connection(socket, (error) => {
      if (error instanceof LoginRefused) this.onNotice?.(`The host at ${host} was refused: ${error.message}.`)
      else if (error instanceof ProtocolError) this.onNotice?.(`The host at ${host} was cut off: ${error.message}.`)
      else console.error(error)
    })
    connection.phase = new Login(connection, this)
    this.connections.add(connection)
    socket.on('close', () => this.connections.delete(connection))
  }

  /** A host that logs in again under the same name and ISID replaces its earlier session. */
  private async reinstate({ initiatorName, isid, tsih, connectionId, target }: Applicant): Promise<void> {
    const earlier = this.loginsTo(target).find(
      ({ applicant }) => applicant.initiatorName === initiatorName && applicant.isid === isid,
    )
    if (tsih !== 0 && earlier?.tsih !== tsih) {
      throw new LoginRefused(LOGIN_STATUS.noSuchSession, 'the session that it names has ended')
    }
    if (tsih !== 0 && earlier?.applicant.connectionId !== connectionId) {
      throw new LoginRefused(LOGIN_STATUS.tooManyConnections, 'a session can have only one connection')
    }
    earlier?.connection.close()
    await earlier?.leave()
  }

  private nextTsih(): number {
    const used = new Set([...this.sessions].map(({ tsih }) => tsih))
    do this.lastTsih = (this.lastTsih % 0xffff) + 1
    while (used.has(this.lastTsih))
    return this.lastTsih
  }
}
