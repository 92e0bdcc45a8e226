/** What a test session can be exported as. */
export const SESSION_FORMATS = {
  html: {
    name: 'HTML report',
    extension: 'html',
    help: 'One printable page: bench, defects, every command decoded, plots',
  },
  script: {
    name: 'Lab script',
    extension: 'yaml',
    help: 'Does the same again on a fresh bench, expecting the same bytes and times',
  },
  json: { name: 'JSON', extension: 'json', help: 'Everything that was recorded; the workbench can open it again' },
  csv: { name: 'CSV', extension: 'csv', help: 'One row an entry, for spreadsheets' },
  junit: { name: 'JUnit XML', extension: 'xml', help: 'Pass and fail, for a CI server' },
  pcap: { name: 'Packet capture', extension: 'pcap', help: 'The commands as iSCSI, for Wireshark' },
  vcd: { name: 'VCD, active low', extension: 'vcd', help: 'Bus signals with one wire a bit, for sigrok and GTKWave' },
  'vcd-scsimon': {
    name: 'VCD, scsimon style',
    extension: 'vcd',
    help: 'Bus signals with a data vector and phase names, for GTKWave',
  },
} as const

export type SessionFormat = keyof typeof SESSION_FORMATS

export const SESSION_FORMAT_NAMES = Object.keys(SESSION_FORMATS) as SessionFormat[]
