import jQuery from 'jquery'

// Chosen looks for the global as it loads.
Object.assign(window, { jQuery })
