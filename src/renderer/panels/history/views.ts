import type { HistoryFilter } from '../../../shared/api/history.ts'

/** The filters on offer, beside the drive and the search. */
export const VIEWS: readonly { label: string; group?: string; filter: HistoryFilter }[] = [
  { label: 'Everything', filter: {} },
  { label: 'With a note', filter: { noted: true } },
  { group: 'Result', label: 'Good', filter: { outcomes: ['good'] } },
  { group: 'Result', label: 'Not good', filter: { outcomes: ['check-condition', 'other-status', 'no-status'] } },
  { group: 'Result', label: 'Check condition', filter: { outcomes: ['check-condition'] } },
  { group: 'Kind', label: 'Commands', filter: { kinds: ['command'] } },
  { group: 'Kind', label: 'Power and resets', filter: { kinds: ['power', 'reset'] } },
  { group: 'Kind', label: 'Jumpers and quirks', filter: { kinds: ['jumpers', 'quirks'] } },
  { group: 'Kind', label: 'Faults and edits', filter: { kinds: ['fault', 'edit'] } },
  { group: 'Sent by', label: 'The workbench', filter: { source: 'workbench' } },
  { group: 'Sent by', label: 'Scripts', filter: { source: 'script' } },
  { group: 'Sent by', label: 'Workloads', filter: { source: 'workload' } },
  { group: 'Sent by', label: 'iSCSI', filter: { source: 'iscsi' } },
]
