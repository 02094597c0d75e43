#!/bin/sh
# Runs the simulation and the C functions in the two files that are named after this one.
self=$(readlink -f -- "$0")
exec vvp -m "$self.vpi" "$self.vvp" "$@"
