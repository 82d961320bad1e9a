#!/usr/bin/env node
// Package managers link a command before anything is built, so this file is not in dist.
import '../dist/cli/main.js'
