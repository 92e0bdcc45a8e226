import { type Command, Option } from 'commander'
import type { ShareOptions } from '../share-drives.ts'
import { wholeNumber } from '../options.ts'

export function register(program: Command): void {
  program
    .command('iscsi')
    .description("Share a workspace's drives with iSCSI hosts, and print a URL for each")
    .option(
      '--model <id>',
      'add this drive if the workspace lacks it: a model or a profile file; may be repeated',
      (model: string, earlier: string[] | undefined) => [...(earlier ?? []), model],
    )
    .option('--variant <name>', 'the board of the drives that --model adds')
    .option('--workspace <file>', "default: the model's own with --model, else the one last chosen")
    .option(
      '--port <number>',
      '0 picks a free one (default: 3260, or a free one if that is taken)',
      wholeNumber(0, 65535),
    )
    .addOption(
      new Option('--pace <pace>', "the real drive's, or as fast as possible").choices(['real', 'none']).default('real'),
    )
    .option('--raw', "turn off the bridge to today's hosts: the drive answers every command")
    .option('--address <ip>', 'listen here instead of on 127.0.0.1; beyond loopback this needs --chap-user')
    .option('--chap-user <name>', 'require CHAP, with the secret in DISKLAB_CHAP_SECRET')
    .option('--chap-target <name>', 'for mutual CHAP, with the secret in DISKLAB_CHAP_TARGET_SECRET')
    .action(async (options: ShareOptions) => {
      const { shareDrives } = await import('../share-drives.ts')
      await shareDrives(options)
    })
}
