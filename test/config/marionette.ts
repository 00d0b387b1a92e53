import { once } from 'node:events'
import { connect } from 'node:net'

type Reply = [type: 1, id: number, error: object | null, result: { value?: unknown } | null]
type Send = <Value>(command: string, parameters: object) => Promise<Value>

/** Connects to Firefox's own end of classic WebDriver, where a message is `<length>:<JSON>`. */
export async function connectMarionette(port: number): Promise<Send> {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true })
  const waiting = new Map<number, (error: object | null, value?: unknown) => void>()
  let received = Buffer.alloc(0)
  let lastId = 0

  socket.on('data', (chunk) => {
    received = Buffer.concat([received, chunk])
    for (let colon; (colon = received.indexOf(':')) > 0;) {
      const end = colon + 1 + Number(String(received.subarray(0, colon)))
      if (received.length < end) return
      const message = JSON.parse(String(received.subarray(colon + 1, end))) as Reply | object
      received = received.subarray(end)
      if (!Array.isArray(message)) continue
      const [, id, error, result] = message as Reply
      waiting.get(id)?.(error, result?.value)
      waiting.delete(id)
    }
  })
  socket.on('error', (error) => waiting.forEach((answer) => answer({ message: error.message })))
  // Firefox speaks first.
  await once(socket, 'data')

  return (command, parameters) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, (error, value) =>
        error
          ? reject(new Error(`Firefox refused ${command}: ${JSON.stringify(error)}`))
          : resolve(value as never),
      )
      const message = JSON.stringify([0, lastId, `WebDriver:${command}`, parameters])
      socket.write(`${Buffer.byteLength(message)}:${message}`)
    })
}
