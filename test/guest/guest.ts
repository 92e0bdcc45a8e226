import { execFileSync } from 'node:child_process'
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { succeed } from '../interop/iscsi-server.ts'

const KERNEL_ROOT = process.env.DISKLAB_GUEST_KERNEL ?? '/'
const MODULES = [
  'virtio_pci',
  'virtio_scsi',
  'crct10dif_generic',
  'crc64_rocksoft_generic',
  'sd_mod',
  'sg',
  'crc32c_generic',
  'ext4',
]
const PROGRAMS = [
  '/bin/busybox',
  '/sbin/mke2fs',
  '/sbin/e2fsck',
  ...['sg_logs', 'sginfo', 'sg_reassign'].map((name) => `/usr/bin/${name}`),
]
const BOOT_SECONDS = 600

function kernel() {
  const image = readdirSync(join(KERNEL_ROOT, 'boot')).findLast((name) => name.startsWith('vmlinuz-'))
  if (!image) throw new Error('No kernel was found. Install linux-image-amd64, or set DISKLAB_GUEST_KERNEL.')
  return {
    image: join(KERNEL_ROOT, 'boot', image),
    modules: join(KERNEL_ROOT, 'lib/modules', image.slice('vmlinuz-'.length)),
  }
}

/** The files of the modules, each after those that it depends on. One with no file is built in. */
function modulesInOrder(folder: string) {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ko'))
  const ordered = new Set<string>()
  const add = (name: string) => {
    const file = files.find(
      (candidate) => basename(candidate, '.ko').replaceAll('-', '_') === name.replaceAll('-', '_'),
    )
    if (!file) return
    const depends = /depends=([^\0]*)/.exec(readFileSync(join(folder, file), 'latin1'))?.[1] ?? ''
    depends.split(',').filter(Boolean).forEach(add)
    ordered.add(join(folder, file))
  }
  MODULES.forEach(add)
  return [...ordered]
}

function librariesOf(program: string) {
  return basename(program) === 'busybox'
    ? []
    : (execFileSync('ldd', [program], { encoding: 'utf8' }).match(/\/\S+/g) ?? [])
}

function makeRamDisk(folder: string, steps: Record<string, string>) {
  const root = join(folder, 'root')
  const put = (from: string, to: string) => {
    mkdirSync(dirname(join(root, to)), { recursive: true })
    copyFileSync(from, join(root, to))
  }
  const modules = modulesInOrder(kernel().modules)
  for (const module of modules) put(module, basename(module))
  for (const program of PROGRAMS) put(program, `tools/${basename(program)}`)
  for (const library of PROGRAMS.flatMap(librariesOf)) put(library, library)
  const init = [
    '#!/tools/busybox sh',
    '/tools/busybox mkdir -p /bin /dev /proc /sys /mnt /etc && /tools/busybox --install -s /bin',
    'export PATH=/tools:/bin',
    'mount -t devtmpfs dev /dev; mount -t proc proc /proc; mount -t sysfs sys /sys; ln -s /proc/mounts /etc/mtab',
    ...modules.map((module) => `insmod /${basename(module)}`),
    'for try in $(seq 60); do [ -b /dev/sda ] || sleep 1; done',
    ...Object.entries(steps).map(([name, command]) => `echo "<<< ${name}"; (${command}) 2>&1; echo ">>> $?"`),
    'poweroff -f',
  ]
  writeFileSync(join(root, 'init'), `${init.join('\n')}\n`, { mode: 0o755 })
  const input = readdirSync(root, { recursive: true, encoding: 'utf8' }).join('\n')
  const archive = execFileSync('cpio', ['--quiet', '--create', '--format=newc'], {
    cwd: root,
    input,
    maxBuffer: 2 ** 28,
  })
  writeFileSync(join(folder, 'initrd'), archive)
  return join(folder, 'initrd')
}

/** Boots Linux with the target passed through as /dev/sda, and gives what each shell command printed and returned. */
export async function runInGuest<Name extends string>(folder: string, url: string, steps: Record<Name, string>) {
  const output = await succeed(
    'timeout',
    ...[String(BOOT_SECONDS), 'qemu-system-x86_64', '-accel', 'tcg', '-m', '256', '-nodefaults', '-no-reboot'],
    ...['-display', 'none', '-serial', 'stdio', '-kernel', kernel().image, '-initrd', makeRamDisk(folder, steps)],
    ...['-append', 'console=ttyS0 loglevel=1 panic=-1', '-drive', `file=${url},if=none,format=raw,id=disk`],
    ...['-device', 'virtio-scsi-pci', '-device', 'scsi-generic,drive=disk'],
  )
  const results = Object.keys(steps).map((name) => {
    const match = new RegExp(`<<< ${name}\\n(.*?)>>> (\\d+)`, 's').exec(output.replaceAll('\r', ''))
    if (!match) throw new Error(`The guest did not finish the step "${name}":\n${output}`)
    return [name, { text: match[1], status: Number(match[2]) }]
  })
  return Object.fromEntries(results) as Record<Name, { text: string; status: number }>
}
