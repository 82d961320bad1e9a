import { type ReactNode, useState } from 'react'
import { useCell } from '../state/cell.ts'
import { access, changeAccess } from './access.ts'

export function AccessForm(): ReactNode {
  const now = useCell(access)
  const [startsOpen] = useState(!now.apiKey)
  const field = (label: string, name: 'id' | 'baseURL' | 'apiKey', type: string): ReactNode => (
    <label>
      {label}
      <input
        type={type}
        autoComplete="off"
        spellCheck={false}
        value={now[name]}
        onChange={({ target }) => changeAccess({ [name]: target.value.trim() })}
      />
    </label>
  )
  return (
    <details open={startsOpen}>
      <summary>{now.id || 'Name a model'}</summary>
      <div className="fields">
        <label>
          Provider
          {/* One provider's key must not go to the next. */}
          <select value={now.provider} onChange={({ target }) => changeAccess({ provider: target.value, apiKey: '' })}>
            <option value="anthropic">Anthropic</option>
            <option value="google">Google</option>
            <option value="openai-compatible">OpenAI-compatible</option>
          </select>
        </label>
        {field('Model id', 'id', 'text')}
        {now.provider === 'openai-compatible' && field('Base URL', 'baseURL', 'url')}
        {field('API key', 'apiKey', 'password')}
      </div>
      <label className="row">
        <input
          type="checkbox"
          checked={now.keepsKey}
          onChange={({ target }) => changeAccess({ keepsKey: target.checked })}
        />
        Keep the key in this browser
      </label>
    </details>
  )
}
