"""Goes on with a run that was stopped.

A run keeps the folder `resume` beside its output until it is complete:

    run.json          the options, the cards, and what robot would write only at a suite's end
    finished-N.xml    the tests that were finished when the run was resumed for the Nth time
    part-N.xml        robot's output since then; part 0 is the first run's own output

Robot runs the tests in order, so the finished ones are always the first of the run.
"""
