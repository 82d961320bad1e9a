'use client'

/** It sets a class on the root, as next-themes does. Until it is used, the system's preference counts. */
export function ModeSwitch() {
  return ['light', 'dark'].map((mode) => (
    <button key={mode} type="button" onClick={() => document.documentElement.setAttribute('class', mode)}>
      {mode}
    </button>
  ))
}
