import { dictionary } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { samePath, startsWith } from '../../paths/path'
import { toErrors, toIssues, type Errors, type Finding, type Issue } from '../../validation/issue'
import type { Schema } from '../../validation/schema'
import { serverFindings } from '../../validation/server-errors'
import type { Pressed, SubmittedData } from '../../validation/submitted'
import { share } from '../../values/copy'
import { equal } from '../../values/equal'
import { Emitter } from '../emitter'
import type { Model } from '../model/model'
import { createRuleRunner, type RuleOptions, type RuleRunner } from './rule-runner'
import { SchemaRunner } from './schema-runner'
import { ShownErrors } from './shown-errors'

export interface CheckOptions extends RuleOptions {
  schema?: Schema
  validateOn?: 'submit' | 'blur' | 'input'
}

/** What the checks are given, by whoever shows the form. */
export interface CheckInput {
  data(pressed: Pressed): SubmittedData
  /** Native constraints and unreadable text. Some `earlier` ones may stand, though their control is locked now. */
  findings(earlier: Finding[]): Finding[]
  /** Why the form cannot be read at all. */
  failure(): Error | undefined
}

export interface Outcome {
  /** Everything asked about passed. `false` too when the form was reset or detached meanwhile. */
  ok: boolean
  /** The data that was checked, and what the schema made of it. */
  input?: unknown
  output?: unknown
}

/** One call of `check`, while it waits. */
interface Question {
  covers: (path: Path) => boolean
  submit: { pressed: Pressed } | undefined
  answer: (outcome: Outcome) => void
}

/** Decides when the checks run, and turns their findings into the errors that show. */
export class Checks {
  /** There is news that no batch is about to publish. */
  readonly resolved = new Emitter()
  /** The checks start over, or stop. */
  readonly startingOver = new Emitter()
  readonly showing = new Emitter<[findings: Finding[]]>()
  shown: Finding[] = []
  issues: readonly Issue[] = []
  errors: Errors = dictionary()
  validating = false

  readonly #model: Model
  readonly #options: CheckOptions
  readonly #input: CheckInput
  readonly #visibility: ShownErrors
  readonly #schema: SchemaRunner
  readonly #rules: RuleRunner
  readonly #questions = new Set<Question>()
  #ofControls: Finding[] = []
  #last: { version: number; submitted: SubmittedData } | undefined
  #lastEdited: Path | undefined
  #isStale = true
  /** Somebody has read `valid`, so every check has to stay up to date. */
  #isWatched = false
  #holdsNewErrors = false

  constructor(model: Model, options: CheckOptions, input: CheckInput) {
    const onLateResult = (): void => this.resolved.emit()
    this.#model = model
    // Its own copy, whose `schema` and `rules` can be replaced.
    this.#options = { ...options }
    this.#input = input
    this.#visibility = new ShownErrors(model)
    this.#schema = new SchemaRunner(onLateResult)
    this.#rules = createRuleRunner(this.#options, onLateResult)

    model.payload.changed.on(() => this.invalidate())
    model.edited.on((path) => {
      this.#lastEdited = path
      if (options.validateOn === 'input') this.#visibility.reveal(path)
    })
    model.blurred.on((path) => {
      this.holdNewErrors(false)
      if (options.validateOn !== 'blur' && options.validateOn !== 'input') return
      this.#visibility.reveal(path)
      this.#run(true)
    })
    model.moved.on((move) => {
      this.#ofControls = move.list(this.#ofControls)
      this.#schema.move(move)
      this.#rules.move(move)
    })
    model.restarted.on(() => {
      this.stop()
      this.invalidate()
    })
  }

  invalidate(): void {
    this.#isStale = true
  }

  replace(checks: Pick<CheckOptions, 'schema' | 'rules'>): void {
    Object.assign(this.#options, checks)
    this.invalidate()
  }

  /** Text that an input method is still composing is not the user's answer yet. */
  holdNewErrors(hold: boolean): void {
    this.#holdsNewErrors = hold
  }

  /** Brings `shown`, `issues`, `errors` and `validating` up to date, running no check that nobody needs. */
  update(): void {
    const { revealed, fromServer } = this.#visibility
    const needed = this.#isWatched || revealed.size > 0 || this.#questions.size > 0
    if (needed && this.#isStale) this.#run()
    this.#answerIfDone()
    if (needed || this.shown.length || fromServer.length || this.#input.failure()) this.#show()
    if (needed || this.validating) this.validating = this.#isPending()
  }

  /** Whether everything passes, or `undefined` while nobody has asked. `ask` starts the asking. */
  valid(ask?: boolean): boolean | undefined {
    if (ask && !this.#isWatched) {
      this.#isWatched = true
      this.#run(true)
      // This is read during a render, which is no time to notify.
      if (this.#isPending()) queueMicrotask(() => this.resolved.emit())
    }
    if (!this.#isWatched) return undefined
    return !this.#input.failure() && !this.#isPending() && !this.#findings().length
  }

  /** Whether a rule at or below a path is running, or the schema after an edit there. */
  isValidating(path: Path): boolean {
    if (!this.validating) return false
    const bySchema = this.#schema.isPending && !!this.#lastEdited && startsWith(this.#lastEdited, path)
    return bySchema || this.#rules.isPending((at) => startsWith(at, path))
  }

  /** Checks the form, or what is at and below `paths`, and shows what fails. Sync if every check is. */
  check(paths?: Path[], submit?: Question['submit']): Outcome | Promise<Outcome> {
    let outcome: Outcome | undefined
    let answer = (result: Outcome): void => void (outcome = result)
    const covers = (path: Path): boolean => !paths || paths.some((scope) => startsWith(path, scope))
    this.holdNewErrors(false)
    this.startingOver.emit()
    this.#questions.add({ covers, submit, answer: (result) => answer(result) })
    this.#run(true, true)
    this.#answerIfDone()
    return outcome ?? new Promise((resolve) => (answer = resolve))
  }

  /** Replaces the server's errors, or just those at the same paths, and says whether any were given. */
  setErrors(errors: unknown, keepOthers = false): boolean {
    const given = serverFindings(errors, this.#options)
    const others = keepOthers ? this.#visibility.fromServer : []
    const kept = others.filter((old) => !given.some(({ path }) => samePath(path, old.path)))
    this.#visibility.setFromServer([...kept, ...given])
    return given.length > 0
  }

  /** Ends the running checks, and hides what they found. */
  stop(): void {
    for (const { answer } of this.#questions) answer({ ok: false })
    this.#questions.clear()
    this.#ofControls = []
    this.#schema.stop()
    this.#rules.stop()
    this.#visibility.hideAll()
    this.startingOver.emit()
  }

  #findings(): Finding[] {
    return [...this.#ofControls, ...this.#schema.verdict.findings, ...this.#rules.findings()]
  }

  #isPending(): boolean {
    return this.#schema.isPending || this.#rules.isPending()
  }

  #run(now = false, again = false): void {
    const questions = [...this.#questions]
    const submit = questions.find((question) => question.submit)?.submit
    // While a submit waits, the app may lock the form. That must neither mend an error nor empty the data.
    const locked = submit && !again
    const { version } = this.#model.payload
    this.#isStale = false
    this.#ofControls = this.#input.findings(locked ? this.#ofControls : [])
    if (!locked || this.#last?.version !== version)
      this.#last = { version, submitted: this.#input.data(submit?.pressed) }
    this.#schema.run(this.#options.schema, this.#model.shapes, this.#last.submitted, again)
    this.#rules.run(this.#last.submitted, {
      wanted: (path) =>
        this.#isWatched || this.#visibility.isRevealed(path) || questions.some(({ covers }) => covers(path)),
      now: now || questions.length > 0,
      again,
    })
  }

  #answerIfDone(): void {
    if (!this.#questions.size || this.#isPending()) return
    for (const question of this.#questions) {
      const failed = this.#findings().filter(({ path }) => question.covers(path))
      for (const { path } of failed) this.#visibility.reveal(path)
      this.#questions.delete(question)
      const ok = !failed.length && !this.#input.failure()
      const { input, output } = this.#schema.verdict
      question.answer({ ok, input, output })
    }
  }

  #show(): void {
    const failure = this.#input.failure()
    const isHeld = (path: Path): boolean => this.#holdsNewErrors && !(this.#model.keyOf(path) in this.errors)
    const found = this.#findings().filter(({ path }) => this.#visibility.isRevealed(path) && !isHeld(path))
    this.shown = found.concat(this.#visibility.fromServer)
    if (failure) this.shown.unshift({ path: [], message: failure.message, source: 'value' })
    this.showing.emit(this.shown)
    const issues = share(this.issues, toIssues(this.shown, this.#options))
    const errors = issues === this.issues ? this.errors : dictionary(Object.entries(toErrors(issues)))
    if (!equal(errors, this.errors)) this.errors = errors
    this.issues = issues
  }
}
