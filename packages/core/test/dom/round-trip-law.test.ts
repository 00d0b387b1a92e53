import { describe } from 'vitest'
import { testRoundTrip } from './round-trip-law'

describe('the round trip', testRoundTrip)
