"""The order in which the commands of several tasks reach the terminal."""

from uicctest.simulator.toolkit.session import ProactiveSession


def task(*commands, log=None):
    try:
        for command in commands:
            response = yield command
            if log is not None:
                log.append(response)
    except GeneratorExit:
        if log is not None:
            log.append("closed")
        raise


def drain(session):
    commands = []
    while session.waiting_length:
        commands.append(session.fetch())
        session.respond(b"re " + commands[-1])
    return commands


def test_a_task_keeps_the_session_until_it_ends():
    session, log = ProactiveSession(), []
    session.start(task(b"a1", b"a2", log=log))
    session.start(task(b"b1"))
    assert drain(session) == [b"a1", b"a2", b"b1"]
    assert log == [b"re a1", b"re a2"]
    assert not session.is_ongoing


def test_an_urgent_task_overtakes_only_what_is_not_fetched():
    session = ProactiveSession()
    session.start(task(b"a"))
    session.start(task(b"b"), first=True)
    assert session.fetch() == b"b"
    session.start(task(b"c"), first=True)
    assert session.waiting_length == 0
    session.respond(b"")
    assert drain(session) == [b"c", b"a"]


def test_a_reset_ends_the_tasks():
    session, log = ProactiveSession(), []
    session.start(task(b"a", log=log))
    session.fetch()
    session.reset()
    assert log == ["closed"]
    assert not session.is_ongoing
