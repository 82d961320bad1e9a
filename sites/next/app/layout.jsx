import { ModeSwitch } from './mode-switch.jsx'
import './style.css'

export const metadata = { title: 'Ladle' }

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <ModeSwitch />
        <main>{children}</main>
      </body>
    </html>
  )
}
