import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const checkout = fileURLToPath(new URL('../..', import.meta.url))

// A user's shell has neither the checkout's tools nor the settings that a package manager gives its scripts.
const inherited = /^(npm_(package|lifecycle)_|pnpm_|node_path$|node_env$|npm_config_(verify|local_prefix))/i
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
}

/** Runs a command and gives its output. A failure carries all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`))
      else resolve(stdout)
    })
  })
}

/** The path of one of the workspace's tools. */
export function tool(name: string): string {
  return join(checkout, 'node_modules/.bin', name)
}

/** Makes an empty project in `folder`, installs `packages` with npm, and adds the scripts of ./consumer. */
export async function createProject(folder: string, ...packages: string[]): Promise<void> {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages)
  cpSync(join(checkout, 'test/package/consumer'), folder, { recursive: true })
}

/** Commits the work tree to a new repository in `folder`, so that uncommitted changes are tested too. */
export async function createRepository(folder: string): Promise<void> {
  const listing = await run(checkout, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(folder, file))
  }
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false']
  await run(folder, 'git', 'init', '--quiet')
  await run(folder, 'git', 'add', '.')
  await run(
    folder,
    'git',
    ...settings.flatMap((setting) => ['-c', setting]),
    'commit',
    '--quiet',
    '-m',
    'Test',
  )
}
