import { cleanup } from '@testing-library/svelte'
import { afterEach } from 'vitest'

// Testing Library does this by itself only in Node, and its Vite plugin would load a second copy of Svelte.
afterEach(cleanup)
