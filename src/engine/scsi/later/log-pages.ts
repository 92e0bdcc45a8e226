import { ascii, bits, uint } from '../fields.ts'
import type { LogPage, LogParameter } from '../log-pages.ts'

const CELSIUS = { help: 'In degrees Celsius', values: { 255: 'Not available' } }

function temperature(code: number, key: string, name: string): LogParameter {
  return { code, key, name, fields: [uint(key, name, 5, 1, CELSIUS)] }
}

function date(code: number, key: string, name: string): LogParameter {
  return { code, key, name, fields: [ascii('year', 'Year', 4, 4), ascii('week', 'Week', 8, 2)] }
}

/** Log pages from after SCSI-2. */
export const LATER_LOG_PAGES: readonly LogPage[] = [
  {
    code: 0x0d,
    name: 'Temperature',
    parameters: [
      temperature(0, 'temperature', 'Current temperature'),
      temperature(1, 'reference', 'Reference temperature'),
    ],
  },
  {
    code: 0x0e,
    name: 'Start-stop cycle counter',
    parameters: [
      date(1, 'manufactured', 'Date of manufacture'),
      date(2, 'accounting', 'Accounting date'),
      { code: 3, key: 'specifiedCycles', name: 'Specified cycle count over device lifetime' },
      { code: 4, key: 'cycles', name: 'Accumulated start-stop cycles' },
      { code: 5, key: 'specifiedLoads', name: 'Specified load-unload count over device lifetime' },
      { code: 6, key: 'loads', name: 'Accumulated load-unload cycles' },
    ],
  },
  {
    code: 0x10,
    name: 'Self-test results',
    parameters: [],
    entry: {
      key: 'result',
      name: 'Self-test result',
      fields: [
        bits('selfTestCode', 'Self-test code', 4, 7, 3),
        bits('result', 'Result', 4, 3, 4, { values: { 0: 'Passed', 15: 'In progress' } }),
        uint('number', 'Self-test number', 5, 1),
        uint('hours', 'Power-on hours', 6, 2),
        uint('firstFailure', 'Address of first failure', 8, 8),
        bits('key', 'Sense key', 16, 3, 4),
        uint('asc', 'Additional sense code', 17, 1),
        uint('ascq', 'Additional sense code qualifier', 18, 1),
      ],
    },
  },
  {
    code: 0x2f,
    name: 'Informational exceptions',
    parameters: [
      {
        code: 0,
        key: 'general',
        name: 'General',
        fields: [
          uint('asc', 'Additional sense code', 4, 1),
          uint('ascq', 'Additional sense code qualifier', 5, 1),
          uint('temperature', 'Most recent temperature', 6, 1, CELSIUS),
        ],
      },
    ],
  },
]

/** Pages that are only named, by code and subpage. */
export const OTHER_LOG_PAGE_NAMES: Readonly<Record<number, string | undefined>> = {
  0x0800: 'Format status',
  0x0c00: 'Logical block provisioning',
  0x0d01: 'Environmental reporting',
  0x0d02: 'Environmental limits',
  0x0f00: 'Application client',
  0x1100: 'Solid state media',
  0x1500: 'Background scan results',
  0x1800: 'Protocol specific port',
  0x1900: 'General statistics and performance',
  0x1a00: 'Power condition transitions',
}
