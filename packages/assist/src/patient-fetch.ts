/** The part of undici, the HTTP client behind Node's fetch, that sends a request. */
interface Dispatcher {
  dispatch(options: object, handler: unknown): boolean
}

/** Where undici keeps the dispatcher in use, which may be a proxy's. It is set before fetch sends anything. */
const USUAL_DISPATCHER = Symbol.for('undici.globalDispatcher.1')

const dispatcher: Dispatcher = {
  dispatch(options, handler) {
    const usual: Dispatcher = Reflect.get(globalThis, USUAL_DISPATCHER)
    return usual.dispatch({ ...options, headersTimeout: 0, bodyTimeout: 0 }, handler)
  },
}

/**
 * A fetch that waits until its signal stops it. Node's own gives up after 300 seconds of silence, and a slow model is
 * silent until its answer is whole. A browser ignores `dispatcher`.
 */
export const patientFetch: typeof fetch = (input, init) => fetch(input, { ...init, dispatcher } as RequestInit)
