import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { z } from 'zod'
import type { CommandRequest } from '../../../engine/bus/request.ts'
import { fromHex, NO_BYTES, sameBytes, toHex } from '../../../engine/bytes.ts'
import { InputError } from '../../../engine/errors.ts'
import { buildCdb, withTransferLength } from '../../../engine/scsi/build-cdb.ts'
import { cdbLayout } from '../../../engine/scsi/decode/index.ts'
import { findField, unpack } from '../../../engine/scsi/fields.ts'
import { IDENTIFY, identifyMessage } from '../../../engine/scsi/messages.ts'
import { client } from '../../client.ts'
import { withValue } from '../../kit/edit-bytes.ts'
import { remembered } from '../../kit/remembered.ts'
import { addressOf, cdbFor, commandOf, HOST_ID, initiatorNumber } from '../../scsi/requests.ts'
import { useBench } from '../../stores/bench.ts'
import { useBusFaults } from '../../stores/bus-faults.ts'
import { useConnection } from '../../stores/connection.ts'
import { dialectFor } from '../../stores/profiles.ts'
import { useQuery } from '../../stores/query.ts'
import { useDataOut } from './data-out.ts'
import { firstValues } from './first-values.ts'
import { findMessage } from './messages.ts'

export const LONGEST_CDB = 32
export const USUAL_MESSAGES = identifyMessage(0, true)

const FIRST_CDB = buildCdb('INQUIRY', { allocationLength: 255 })

type Untargeted = Omit<CommandRequest, 'target'>

/** The command being composed. Its bytes are the truth; every field, grid and switch is a view of them. */
export const useComposer = defineStore('composer', () => {
  const bench = useBench()
  const connection = useConnection()
  const busFaults = useBusFaults()

  const cdbHex = remembered('cdb', z.hex().min(2), toHex(FIRST_CDB))
  const cdb = computed({ get: () => fromHex(cdbHex.value), set: (bytes) => (cdbHex.value = toHex(bytes)) })
  const messages = shallowRef(USUAL_MESSAGES)
  /** The engine's number for it, which tells the port too. */
  const initiator = ref(HOST_ID)
  const autosense = ref(true)
  const messagesOnly = ref(false)

  const dialect = computed(() => dialectFor(bench.drive))
  const blockSize = computed(() => bench.drive?.view.blockSize ?? 512)
  /** Undefined for an opcode that this drive does not have. */
  const command = computed(() => commandOf(bench.profile, cdb.value))
  const layout = computed(() => command.value?.layout ?? cdbLayout(cdb.value, dialect.value))

  const selectsModes = computed(() => layout.value.dataOut === 'mode(6)' || layout.value.dataOut === 'mode(10)')
  const { data: modePages } = useQuery(
    () => selectsModes.value && [bench.drive?.key, initiator.value, connection.session?.rows].join(),
    async () =>
      selectsModes.value && bench.drive
        ? client.call('modes.pages', { drive: bench.drive.key, initiator: initiator.value })
        : [],
  )
  const data = useDataOut(
    computed(() => ({
      cdb: cdb.value,
      dialect: dialect.value,
      blockSize: blockSize.value,
      modePages: modePages.value?.map(({ current }) => current) ?? [],
    })),
  )
  /** Nothing says whether an unknown command takes data, so it may be given some. */
  const takesData = computed(() => layout.value.direction === 'out' || !command.value)

  function setField(key: string, value: number): void {
    const field = findField(layout.value, key)
    if (field) cdb.value = withValue(cdb.value, field, Math.min(value, 2 ** field.bits - 1))
  }

  /** Makes the CDB announce the DATA OUT as it now is. */
  function announceData(): void {
    const { transfer } = layout.value
    if (data.source.value === 'pattern' || transfer?.field === undefined) return
    if (transfer.unit === 'blocks') setField(transfer.field, Math.ceil(data.length.value / blockSize.value) || 1)
    else cdb.value = withTransferLength(cdb.value, data.length.value, dialect.value)
    if (data.source.value !== 'form') return
    setField('pf', 1)
    setField('selfTest', 0)
  }

  function pick(name: string): void {
    const { profile } = bench
    const picked = dialect.value?.commands.byName.get(name)
    if (!profile || !picked) return
    const before = layout.value
    cdb.value = cdbFor(profile, name, firstValues(picked, unpack(before, cdb.value), profile, blockSize.value))
    messagesOnly.value = false
    if (picked.layout.dataOut !== before.dataOut) data.chosenSource.value = undefined
    if (selectsModes.value) announceData()
  }

  /** Takes over a request from the history, a favourite or another panel. */
  function load(request: Untargeted): void {
    if (request.cdb?.length) cdb.value = request.cdb
    messagesOnly.value = !request.cdb?.length
    messages.value = request.messages ?? identifyMessage(request.lun ?? 0, true)
    initiator.value = initiatorNumber(request)
    autosense.value = request.autosense ?? true
    busFaults.faults = { ...request.host, parityError: request.parityError }
    data.chosenSource.value = request.out?.length ? 'hex' : undefined
    data.typed.value = request.out ?? NO_BYTES
  }

  function request(): CommandRequest {
    if (!bench.drive) throw new InputError('There is no drive to send to. Add one to the bench.')
    const { lun } = unpack(IDENTIFY, findMessage(messages.value, 'identify') ?? NO_BYTES)
    const sendsData = takesData.value && !messagesOnly.value && data.length.value > 0
    return {
      ...addressOf(bench.drive.view, initiator.value),
      lun,
      cdb: messagesOnly.value ? undefined : cdb.value,
      out: sendsData ? data.bytes() : undefined,
      messages: sameBytes(messages.value, identifyMessage(lun, true)) ? undefined : messages.value,
      autosense: autosense.value,
      ...busFaults.request,
    }
  }

  function untargeted(): Untargeted {
    const { target, ...rest } = request()
    return rest
  }

  return {
    cdb,
    messages,
    initiator,
    autosense,
    messagesOnly,
    dialect,
    command,
    layout,
    data,
    takesData,
    announceData,
    pick,
    load,
    request,
    untargeted,
  }
})
