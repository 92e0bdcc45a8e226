import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { Workspace } from '../../src/main/store/workspace.ts'
import { FAMILIES, startTarget } from '../interop/iscsi-server.ts'
import { scratchFolder } from '../main/store/scratch.ts'
import { runInGuest } from './guest.ts'

/** Past the end of the file system, and in the middle of a page of memory. */
const BAD_BLOCK = 300_005

const succeeded = (text: string | RegExp = '') => ({ status: 0, text: expect.stringMatching(text) })

test.for(FAMILIES)('Linux uses a $family drive, and is told of its bad block', async ({ model, vendor }) => {
  const folder = scratchFolder()
  const path = join(folder, 'guest.disklab')
  const boot = async <Name extends string>(steps: Record<Name, string>) => {
    const target = await startTarget(path, ['--model', model, '--pace', 'none'])
    onTestFinished(async () => {
      await target.stop()
    })
    const results = await runInGuest(folder, target.url, steps)
    expect(await target.stop()).toEqual({ status: 0, complaints: '' })
    return results
  }

  const first = await boot({
    name: 'dmesg | grep Direct-Access',
    format: '/tools/mke2fs -q -t ext4 /dev/sda 100M',
    fill: 'mount /dev/sda /mnt && cd /mnt && head -c 8000000 /dev/urandom > data && md5sum data > sum && cd / && umount /mnt',
  })
  expect(first).toEqual({ name: succeeded(`Direct-Access +${vendor} `), format: succeeded(), fill: succeeded() })

  const workspace = Workspace.open(path)
  const { drive } = workspace.drives[0]
  workspace.bench.inject(drive, { kind: 'unrecoverable', lba: BAD_BLOCK })
  workspace.close()

  const read = `dd if=/dev/sda of=/dev/null bs=8192 skip=${Math.floor(BAD_BLOCK / 16)} count=1 iflag=direct`
  const second = await boot({
    check: 'e2fsck -fn /dev/sda',
    files: 'mount -o ro /dev/sda /mnt && cd /mnt && md5sum -c sum',
    readBad: read,
    kernel: 'dmesg | grep -i "medium error"',
    logs: 'sg_logs --all /dev/sg0',
    reassign: `sg_reassign --address=${BAD_BLOCK} /dev/sg0`,
    defects: 'sginfo -d -Fphysical /dev/sg0',
    readAgain: read,
  })
  expect(second).toMatchObject({
    check: succeeded('Pass 5'),
    files: succeeded('data: OK'),
    readBad: { status: 1 },
    kernel: succeeded(`medium error, dev sda, sector ${BAD_BLOCK} `),
    logs: drive.dialect.commands.byName.has('LOG SENSE')
      ? succeeded(/Read error counter page.*\n( .*\n)* +Total uncorrected errors = [1-9]/)
      : { text: expect.stringContaining('Invalid opcode') },
    reassign: succeeded(),
    defects: succeeded(/^1 entries \(8 bytes\) in grown/m),
    readAgain: succeeded('1\\+0 records in'),
  })
})
