#!/usr/bin/env node
// Plain JavaScript, because it may be started by a Node that is too old for the rest.
import { existsSync } from 'node:fs';
import module from 'node:module';
import { enterModernNode } from './modern-node.js';

await enterModernNode();
// Keeps V8's compiled code between starts. Where it cannot be written, Node does without.
module.enableCompileCache();

// Only a checkout has sources, and so a build that can be missing or out of date.
const freshness = new URL('../freshness.js', import.meta.url);
if (existsSync(freshness)) (await import('../freshness.js')).buildIfStale();

await import(new URL('../../dist/cli.js', import.meta.url).href);
