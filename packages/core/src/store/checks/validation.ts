import type { Path } from '../../paths/parse-name'
import { overlaps, startsWith } from '../../paths/path'
import { toErrors, toIssues, type Finding } from '../../validation/issue'
import { serverFindings } from '../../validation/server-errors'
import { share } from '../../values/copy'
import { batch } from '../batch'
import { movePaths } from '../commands/rearrange'
import { keyOf, type Context } from '../context'
import type { StatusSource } from '../state/publish'
import { IDLE, type Status } from '../state/snapshot'
import type { Pressed } from '../submit/submitted-data'
import { createChecks, moveFindings } from './checks'
import type { Located } from './constraints'
import { createPointer } from './point-out'

export interface Outcome {
  /** Everything asked about passed. `false` too when the form was reset or detached meanwhile. */
  ok: boolean
  output?: unknown
}

/** Decides when the checks run, and which of their findings show. */
export interface Validation extends StatusSource {
  /** Checks the form, or what is at and below `paths`, and shows what fails. Sync if every check is. */
  check(paths?: Path[], pressed?: Pressed): Outcome | Promise<Outcome>
  /** Replaces the server's errors, and says whether there are any. */
  setErrors(errors: unknown): boolean
  setStatus(changes: Partial<Status>): void
  /** Focuses the first control whose error shows, with a bubble in the `silenced` forms. `false` if none can. */
  focus(silenced: Set<HTMLFormElement>): boolean
  /** Ends the running checks. */
  stop(): void
}

interface Asking {
  covers: (path: Path) => boolean
  pressed: Pressed
  answer: (outcome: Outcome) => void
}

export function createValidation(context: Context): Validation {
  const { validateOn } = context.options
  const checks = createChecks(context)
  const pointer = createPointer(context)
  const asking = new Set<Asking>()
  /** The paths whose errors show. They go on showing new ones until the form is reset. */
  let revealed = new Map<string, Path>()
  let fromServer: Finding[] = []
  let shown: Located[] = []
  let watched = false
  let status = IDLE

  function isRowList(key: string): boolean {
    return context.lists.has(key) && !context.byKey.has(key)
  }

  function isRevealed(path: Path): boolean {
    if (!path.length) return revealed.has('')
    return path.some((_, depth) => {
      const key = keyOf(context, path.slice(0, depth + 1))
      // A new row is not in error just because its list was edited, or was too short.
      return revealed.has(key) && (depth === path.length - 1 || !isRowList(key))
    })
  }

  /** An edit answers an error at or above it. Moving a list's rows does not answer the errors in them. */
  function isMendedBy(error: Path, edit: Path): boolean {
    return isRowList(keyOf(context, edit)) ? startsWith(edit, error) : overlaps(error, edit)
  }

  function reveal(path: Path): void {
    revealed.set(keyOf(context, path), path)
  }

  function run(now = false, again = false): void {
    const asked = [...asking]
    context.unchecked = false
    checks.run({
      wanted: (path) => watched || isRevealed(path) || asked.some(({ covers }) => covers(path)),
      pressed: asked.find(({ pressed }) => pressed)?.pressed,
      now: now || asked.length > 0,
      again,
      locked: status.submitting && asked.length > 0 && !again,
      bubbling: pointer.bubbling,
    })
  }

  function answerIfDone(): void {
    if (!asking.size || checks.isPending()) return
    for (const question of asking) {
      const failed = checks.findings().filter(({ path }) => question.covers(path))
      for (const { path } of failed) reveal(path)
      asking.delete(question)
      question.answer({ ok: !failed.length && !context.broken, output: checks.output() })
    }
  }

  function setStatus(changes: Partial<Status>): void {
    if (Object.entries(changes).some(([key, value]) => value !== status[key as keyof Status]))
      status = { ...status, ...changes }
  }

  /** Works out which findings show, and tells the controls and the status. */
  function show(): void {
    const broken: Finding[] = context.broken
      ? [{ path: [], message: context.broken.message, source: 'value' }]
      : []
    shown = [...broken, ...checks.findings().filter(({ path }) => isRevealed(path)), ...fromServer]
    pointer.mark(shown)
    const findings = shown.map(({ element, ...finding }) => finding)
    const issues = share(status.issues, toIssues(findings, context.io))
    if (issues !== status.issues) setStatus({ issues, errors: share(status.errors, toErrors(issues)) })
  }

  function stop(): void {
    for (const { answer } of asking) answer({ ok: false })
    asking.clear()
    checks.stop()
    pointer.closeBubble()
    revealed = new Map()
  }

  Object.assign(context.hooks, {
    edited(path) {
      pointer.closeBubble()
      if (fromServer.length) fromServer = fromServer.filter((finding) => !isMendedBy(finding.path, path))
      if (validateOn === 'input') reveal(path)
    },
    blurred(path) {
      if (validateOn !== 'blur' && validateOn !== 'input') return
      reveal(path)
      run(true)
    },
    moved(move) {
      revealed = movePaths(context, revealed, move)
      fromServer = moveFindings(fromServer, move)
      checks.move(move)
    },
    reset() {
      stop()
      fromServer = []
      context.unchecked = true
      setStatus({ succeeded: false, submitCount: 0, submitError: undefined })
    },
  } satisfies Context['hooks'])

  return {
    setStatus,
    stop,
    focus: (silenced) => pointer.focus(shown, silenced),
    status() {
      const needed = watched || revealed.size > 0 || asking.size > 0
      if (needed && context.unchecked) run()
      answerIfDone()
      if (needed || shown.length || fromServer.length || context.broken) show()
      if (needed || status.validating) setStatus({ validating: checks.isPending() })
      return status
    },
    valid(ask) {
      if (ask && !watched) {
        watched = true
        run(true)
        // This is read during a render, which is no time to notify.
        if (checks.isPending()) queueMicrotask(() => batch(context, () => undefined))
      }
      return watched ? !context.broken && !checks.isPending() && !checks.findings().length : undefined
    },
    check(paths, pressed) {
      let outcome: Outcome | undefined
      let resolve: ((late: Outcome) => void) | undefined
      const covers = (path: Path): boolean => !paths || paths.some((scope) => startsWith(path, scope))
      pointer.closeBubble()
      asking.add({ covers, pressed, answer: (result) => (resolve ? resolve(result) : (outcome = result)) })
      run(true, true)
      answerIfDone()
      return outcome ?? new Promise((settle) => (resolve = settle))
    },
    setErrors(errors) {
      fromServer = serverFindings(errors, context.io)
      return fromServer.length > 0
    },
  }
}
