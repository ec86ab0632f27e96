"""Column titles to standard names: `Max Air Temp (F)`, `TX` and `temperature_2m_max` are all tmax."""

from __future__ import annotations

import functools
import re
from dataclasses import dataclass

from ..tables.decoding import name_key, plain
from ..tables.places import PLACE_KEYS
from ..tables.sheet import BRACKETS, title_key
from .units import QUANTITY, unit_named

STATION_KEYS = (
    "station", "stationid", "stationsid", "stnid", "staid", "stn", "stationcode", "stationno", "stationnumber",
    "siteid", "site", "gaugeid", "gauge", "locationid", "kodstacji", "stacja", "estacion", "estacao", "stationname",
    "stnname", "sitename", "nazwastacji", "location",
)  # fmt: skip
# These may as well number the rows, or name the observer.
WEAK_STATION_KEYS = ("id", "code", "name", "nazwa")
WIND_HEIGHT_KEYS = ("windheight", "windheigh", "windheightm", "anemometerheight", "geberhoeheuebergrund")

# The names of each quantity, the best first.
_STEMS = {
    "tmean": "temperature|temp|tair|ta|t|temperatura|temperatur|lufttemperatur|temperatuur|airtc|tc|tg|tm|tmk|tt|taf",
    "tmax": "tx|txk|maxtp|tmmx",
    "tmin": "tn|tnk|mintp|tmmn",
    "tdew": "tdew|dewpoint|dewpointtemperature|dewpointtemp|dewtemp|dewpt|dewp|dew|td|tdp|d2m|taupunkt|puntoderocio",
    "rh": "rh|relativehumidity|relhumidity|relhum|humidity|hum|rhum|hurs|wilgotnosc|wilgotnoscwzgledna|humedad|"
    "humedadrelativa|umidade|umidaderelativa|relativefeuchte|relfeuchte|luftfeuchte|luftfeuchtigkeit|humidite|hr|ur",
    "rhmax": "rhx|rmax",
    "rhmin": "rhn|rmin",
    "ea": "ea|vapou?rpressure|actualvapou?rpressure|vappres|vappr|vapr|vap|vp|dampfdruck",
    "vpd": "vpd|vapou?rpressuredeficit",
    "pressure": "pressure|surfacepressure|stationpressure|atmosphericpressure|barometricpressure|press|pres|patm|baro|"
    "bp|ps|pa|cisnienie|luftdruck|presion|pressao|pression",
    "wind": "wind|windspeed|windspd|windvelocity|wndsp|wspd|wdsp|ws|u|uz|sfcwind|wiatr|predkoscwiatru|viento|"
    "velocidadviento|velocidaddelviento|vento|velocidadedovento|windgeschwindigkeit|windsnelheid|vent|ff",
    "sunshine": "sunshine|sunshineduration|sunshinehours|sunhours|sun|ssd|uslonecznienie|sonnenscheindauer|insolacao|"
    "insolacion",
    "rs": "rs|solarradiation|globalradiation|shortwaveradiation|globalsolarradiation|solarrad|solrad|srad|swin|swinf|"
    "swdown|sdn|rsds|ghi|rg|solar|irradiance|solarirradiance|irradiation|irrad|radiation|rad|slr|slrw|slrkw|slrmj|slrkj|promieniowanie|"
    "globalstrahlung|radiacion|radiacionsolar|radiacao|radiacaoglobal|rayonnement",
    "rl": "rl|lwin|lwinf|lwdown|rlds|longwaveradiation",
    "precip": "precip|precipitation|precips|prcp|prec|pcp|ppt|rainfall|rain|pp|rr|pr|p|opad|opady|niederschlag|"
    "neerslag|precipitacion|precipitacao|precipitations|lluvia|chuva|pluie",
    "eto": "eto|et0|etos|et0faoevapotranspiration|referenceet|referenceevapotranspiration|refet|etref|etofao|etopm|"
    "pet|potentialevapotranspiration|etp",
    "etr": "etr|etrs",
    "blh": "blh|boundarylayerheight|pblh",
}
_MAXIMUM, _MINIMUM = "maximum|maxima|maksymalna|maks|max|high", "minimum|minima|minimalna|min|low"
_NEUTRAL = (
    "average|avg|ave|mean|media|med|srednia|sr|mittel|air|daily|hourly|monthly|total|tot|sum|suma|incoming|"
    "amount|outside|outdoor|out"
)
_WORDS = f"(?:{_MAXIMUM}|{_MINIMUM}|{_NEUTRAL})*"
_PATTERNS = {
    name: re.compile(rf"({_WORDS})({stems})({_WORDS})(?:(?:at)?(\d\d?\d?)m?)?({_WORDS})")
    for name, stems in _STEMS.items()
}
_EXTREMES = {"tmean": ("tmax", "tmin"), "rh": ("rhmax", "rhmin")}
_EXACT = {name_key(name): name for name in QUANTITY} | {"precipcor": "precip_corrected", "preciptyp": "precip_type"}
_OTHER_KEYS = {*STATION_KEYS, *WEAK_STATION_KEYS, *(key for keys in PLACE_KEYS.values() for key in keys)}


@dataclass(frozen=True)
class Meaning:
    name: str  # the standard column
    rank: int = 0  # of several columns with one meaning, the lowest is used
    unit: str = ""  # as written; "" if the title gives none
    height: float | None = None  # m


def is_weather_title(title: str) -> bool:
    return title_key(title) in _OTHER_KEYS or meaning_of(title) is not None


@functools.lru_cache(maxsize=4096)
def meaning_of(title: str) -> Meaning | None:
    if len(title) > 100:
        return None
    if BRACKETS.search(title):
        return _bracketed(title)
    if whole := _named(title):
        return whole
    # A unit may follow the name without brackets: precip_in, Wind km/h; and in a logger's titles, WS_ms_Avg.
    title = re.sub(r"(?i)_(?:avg|tot|total|sum)$", "", title)
    for gap in re.finditer(r"[\s_,/.]+|(?=[°%])", title):
        found, unit = _named(title[: gap.start()]), title[gap.end() :]
        # After an underscore, m and md are more often `measured` or `modelled` than metres.
        if found and unit_named(unit, found.name) and not re.fullmatch(r"(?i)m[dhs]?", unit * (found.name != "wind")):
            return Meaning(found.name, found.rank + 1, unit, found.height)
    return None


def unit_in_title(title: str, name: str) -> str:
    """Return the unit that any title gives for the standard column `name`, or ""."""
    endings = [title[gap.end() :] for gap in re.finditer(r"[\s_,]+", title)]
    return next((text for text in (*BRACKETS.findall(title)[::-1], *endings) if unit_named(text, name)), "")


def _bracketed(title: str) -> Meaning | None:
    """Brackets hold a unit, or more of the name: Temperature (max) [°C]."""
    for bracket in reversed(list(BRACKETS.finditer(title))):
        found = _named(title[: bracket.start()] + title[bracket.end() :])
        is_minimum = plain(bracket[1]) == "min" and found is not None and found.name != "sunshine"
        if found and unit_named(bracket[1], found.name) and not is_minimum:
            return Meaning(found.name, found.rank + 1, bracket[1], found.height)
    if whole := _named(title):
        return whole
    found, inside = _named(BRACKETS.sub("", title)), BRACKETS.findall(title)[-1]
    if found is None or re.fullmatch(f"{_WORDS}|dir.*|gusts?|msl", name_key(inside)) or len(title_key(title)) == 1:
        return None
    # The unit is not known. It is kept, so that the column is refused rather than misread.
    return Meaning(found.name, found.rank + 1000, inside, found.height)


def _named(title: str) -> Meaning | None:
    key = name_key(title)
    if key in _EXACT:
        return Meaning(_EXACT[key])
    for name, pattern in _PATTERNS.items():
        match = pattern.fullmatch(key)
        if not match:
            continue
        height = _height(title, match[4])
        if height is not None and name != "wind" and not 1 <= height <= 3:
            continue
        words = match[1] + match[3] + match[5]
        if "out" in words and name not in _EXTREMES:
            continue  # outgoing, where it is not outdoor
        is_maximum, is_minimum = bool(re.search(_MAXIMUM, words)), bool(re.search(_MINIMUM, words))
        stems = _STEMS[name].split("|")
        rank = 10 * (1 + next(index for index, stem in enumerate(stems) if re.fullmatch(stem, match[2])))
        if not is_maximum and not is_minimum:
            return Meaning(name, rank + (int(height or 0) // 5 if name == "wind" else 0), height=height)
        if name in _EXTREMES and is_maximum != is_minimum:
            return Meaning(_EXTREMES[name][is_minimum], rank, height=height)
    return None


def _height(title: str, digits: str | None) -> float | None:
    if digits is None:
        return None
    decimal = re.search(r"\d[.,]\d", title)
    height = float(decimal[0].replace(",", ".")) if decimal else float(digits)
    # ws_1 is the first sensor, and u2 or wind_3m a height.
    return height if height >= 2 or (height >= 0.5 and re.search(r"(?i)\d ?m", title)) else None
