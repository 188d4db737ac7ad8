#!/usr/bin/env node
import { runProgram } from '@payapay/cli';
import { program } from './program';

runProgram(program());
