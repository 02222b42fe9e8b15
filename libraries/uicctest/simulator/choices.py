"""What the card does where the standards leave a choice. default/choices.toml explains each."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from uicctest.codec import hexstring
from uicctest.codec.toml_text import shown_key
from uicctest.simulator.personalisation import PersonalisationError, load_part


def _hex(text: object) -> object:
    return hexstring.parse(text) if isinstance(text, str) else text


class _Table(BaseModel):
    model_config = ConfigDict(frozen=True, strict=True, extra="forbid", defer_build=True)


class Resident(_Table):
    """A toolkit applet of the issuer's. Its load file has its AID without the last byte."""

    aid: Annotated[bytes, BeforeValidator(_hex), Field(min_length=6, max_length=16)]
    priority: int = Field(default=0x80, ge=1, le=255)
    menu: list[Annotated[str, Field(pattern="^[A-Za-z0-9 ]{1,32}$")]] = []
    events: list[int] = []
    timers: int = Field(default=0, ge=0, le=8)
    poll_seconds: int = Field(default=0, ge=0, le=255 * 60)


class Choices(_Table):
    protocol: Literal["T=0", "T=1"]
    get_response_size: int = Field(ge=1, le=256)
    get_response_in_class_80: bool
    one_class_per_session: bool
    logical_channels: int = Field(ge=2, le=20)

    sim_application: bool
    adm_in_class_a0: bool
    wrong_le_in_class_a0: Literal["6C", "67"]

    inline_access_rules: bool
    rules_in_ef_arr: bool
    select_takes_p2_00: bool
    long_file_descriptions: bool
    menu_title_in: Literal["DF_TELECOM", "DF_GSM"]

    free_memory: int = Field(ge=0, le=512 * 1024)
    free_ram: int = Field(ge=0, le=16 * 1024)
    commit_capacity: int = Field(ge=0, le=0x7FFF)
    frees_memory_at_reset: bool

    needs_memory_parameters: bool
    zero_quota_is_no_limit: bool
    deletes_keys: bool
    delete_not_found: Literal["6A 88", "6A 82"]
    aid_in_use: Literal["69 85", "6A 80"]
    tagged_status: bool
    grouped_status: bool
    status_page_size: int = Field(ge=16, le=255)
    status_splits_entries: bool
    status_lists_api_packages: bool

    needs_ciphering: bool
    needs_next_counter: bool
    algorithm_in_header: Literal["either", "implicit", "explicit"]
    short_messages_per_message: int = Field(ge=1, le=255)
    unfinished_messages: int = Field(ge=1, le=255)
    rejection_warning: Literal["62 00", "63 00"]
    por_padding: Literal["00", "80 00"]
    more_time_before_por: bool
    bare_sms_submit: bool
    por_before_applet_command: bool
    error_action_first: bool
    suspends_scripts: Literal["if the PoR can wait", "always", "never"]

    replies_busy: bool
    handlers_during_session: bool
    start_up_commands: bool
    rising_command_numbers: bool
    system_comprehension_flags: bool
    event_list_order: Literal["rising", "falling"]
    lists_unused_events: bool
    first_system_command: Literal["SET UP MENU", "SET UP EVENT LIST"]
    system_poll_seconds: int = Field(ge=1, le=255 * 60)
    allocation_order: Literal["rising", "falling"]
    late_response_handler: bool
    gba_cipher_keeps_key: bool
    # One FETCH or GET RESPONSE carries the first and the fourth. The second holds any response.
    proactive_handler_size: int = Field(ge=9, le=253)
    proactive_response_handler_size: int = Field(ge=255, le=0x7FFF)
    envelope_handler_size: int = Field(ge=0, le=0x7FFF)
    envelope_response_handler_size: int = Field(ge=0, le=256)
    volatile_array_size: int = Field(ge=256, le=0x7FFF)

    residents: dict[str, Resident]


def status_word(choice: str) -> int:
    return int.from_bytes(bytes.fromhex(choice))


def load_choices(variants: Iterable[str] = ()) -> Choices:
    variants = tuple(variants)
    try:
        return Choices.model_validate(load_part("choices", variants))
    except ValidationError as error:
        faults = (
            f"{'.'.join(shown_key(str(key)) for key in e['loc'])}: {e['msg']}"
            for e in error.errors()
        )
        message = f"choices.toml with {', '.join(variants)}: {'; '.join(faults)}"
        raise PersonalisationError(message) from None
