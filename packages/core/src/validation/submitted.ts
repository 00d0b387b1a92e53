import type { Path } from '../paths/parse-name'

/** What the pressed button adds to the data. */
export type Pressed = [path: Path, value: unknown] | undefined

/** The payload as it is checked and sent. */
export interface SubmittedData {
  data: unknown
  /** The payload's path for a path in `data`, which differ once gaps are closed. */
  locate: (path: Path) => Path
}
