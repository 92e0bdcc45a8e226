import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createBench } from '../../src/main/library.ts'
import { runCli } from '../main/cli/run-cli.ts'

export const ROOT = join(import.meta.dirname, '../..')

const DUMPS = {
  'inquiry.hex': '12 00 00 00 ff 00',
  'vpd.hex': '12 01 80 00 ff 00',
  'modes.hex': '5a 00 3f 00*4 01 00 00',
  'changeable.hex': '5a 00 7f 00*4 01 00 00',
  'capacity.hex': '25 00*9',
  'before.hex': '4d 00 43 00*5 ff 00',
  'after.hex': '4d 00 43 00*5 ff 00',
}

const firstYaml = (page: string) =>
  /```yaml\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs', page), 'utf8'))?.[1] ?? ''
const identity = { vendor: 'DEC', product: 'RZ26L', revision: '440C', block_size: 512 }

/** Makes, in the current folder, the files that the manual's examples take for granted. */
export async function makeExampleFiles(model: string) {
  const drive = createBench().attach('quantum-xp34301s')
  const files = {
    ...Object.fromEntries(
      Object.entries(DUMPS).map(([name, cdb]) => [name, Buffer.from(drive.send(cdb).data).toString('hex')]),
    ),
    'acme-340.yaml': firstYaml('profiles.md').replace('665000', '700000'),
    'my-profile.yaml': firstYaml('profiles.md'),
    'my-script.yaml': `disklab: 1\ndrives: [{ model: ${model} }]\nsteps: [{ cdb: '00*6' }]\n`,
    'drive_properties.json': JSON.stringify([
      { device_type: 'SCHD', name: 'DEC RZ26L', size: 1050040320, ...identity },
    ]),
    'disk.hds.properties': JSON.stringify(identity),
    's2p.conf': 'device.0.type=SCHD\ndevice.0.name=ACME:340S:0405\n',
    'label.txt': 'CYL HD BFI\n12 3 2048\n',
    'camcontrol.txt': 'Got 1 defect:\n12:3:40\n',
    'grown.bin': Buffer.from('000d00080000200300000028', 'hex'),
    'code.bin': Buffer.alloc(49_152, 1),
    'system.img': Buffer.alloc(8192, 0xa5),
    TRACE: 'R Miss 564000 8 14000.5 12000\n',
  }
  for (const [name, content] of Object.entries(files)) writeFileSync(name, content)
  mkdirSync('card')
  symlinkSync(join(ROOT, 'resources'), 'resources', 'junction')
  await runCli(['run', 'my-script.yaml', '--workspace', 'bench.disklab'])
}
