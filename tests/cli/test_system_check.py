import sys

import pytest

from station.cli.system_check import check_libraries
from station.market.refusal import Refusal


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux leaves libraries to the system")
def test_a_missing_library_is_named_with_its_package_unless_qt_carries_it():
    with pytest.raises(Refusal) as caught:
        check_libraries({"libc.so.6": "libc6", "libQt6Xml.so.6": "qt", "libabsent.so.9": "libabsent9"})
    assert caught.value.values == {"libraries": "libabsent.so.9", "packages": "libabsent9"}
