// Runs Khronos's validator on the files that are named, prints every error and warning, and fails if there is one.
import {readFileSync} from 'node:fs';
import validator from 'gltf-validator';

for (const file of process.argv.slice(2)) {
    const {issues} = await validator.validateBytes(new Uint8Array(readFileSync(file)), {maxIssues: 0});
    for (const {severity, code, pointer, message} of issues.messages)
        if (severity <= 1) console.log(`${file}: ${code} at ${pointer}: ${message}`);
    if (issues.numErrors + issues.numWarnings > 0) process.exitCode = 1;
}
