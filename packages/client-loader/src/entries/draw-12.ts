import { drawerWith12 } from '../draw/with12.ts'
import { shared } from '../runtime/settings.ts'

shared.mermaidPressDrawer12 ??= drawerWith12
