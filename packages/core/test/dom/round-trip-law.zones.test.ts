import { describe } from 'vitest'
import { testRoundTrip } from './round-trip-law'

describe(`the round trip in ${import.meta.env.TEST_ZONE}`, testRoundTrip)
