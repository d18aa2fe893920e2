import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from beginnerside.prover.replies import Message, Processed, Rejection, ReplyReader

STREAM = (
    'Warning on stderr\n<feedback object="state" route="0"><state_id val="2"/>'
    '<feedback_content val="processed"/></feedback>'
    '<feedback object="state" route="1"><state_id val="3"/><feedback_content val="message">'
    '<message><message_level val="notice"/><option val="none"/>'
    "<richpp><_><pp>é😀&nbsp;&lt;/value&gt;<b>\x01</b></pp></_></richpp></message>"
    "</feedback_content></feedback>"
    '<value val="fail" loc_s="4" loc_e="7"><state_id val="0"/><richpp><_>Old</_></richpp></value>'
    '<value val="fail"><state_id val="0"/><option val="some"><loc start="1" stop="2"/></option>'
    "<richpp><_>New</_></richpp></value>"
).encode()
REPLIES = [
    Processed(2),
    Message("notice", "é😀 </value>\ufffd", 3),
    Rejection("Old", (4, 7)),
    Rejection("New", (1, 2)),
]


def read(cuts):
    reader = ReplyReader()
    places = itertools.pairwise([0, *sorted(cuts), len(STREAM)])
    return [reply for start, end in places for reply in reader.feed(STREAM[start:end])], reader


def test_one_byte_at_a_time():
    replies, reader = read(range(len(STREAM)))
    assert (replies, reader.stray_text) == (REPLIES, "Warning on stderr")


@pytest.mark.fuzz
@given(st.lists(st.integers(0, len(STREAM))))
def test_cut_anywhere(cuts):
    assert read(cuts)[0] == REPLIES
