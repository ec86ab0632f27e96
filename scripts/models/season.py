"""The five steps on a folder of scenes: what the full chain does, open to change."""

from builder import From, Input, Model

model = Model(
    "Five steps on a folder of scenes",
    "8 Models",
    "Takes a folder of scenes through the five steps of mSSEBop, to a seasonal ETa map and its water-balance check. "
    "It gives what the full chain gives, as boxes that you can change in the modeler.",
)
model.step("series", "etfrseries", SCENES=Input("SCENES"), WEATHER=Input("WEATHER"))
model.sum_and_check(From("series", "LAYERS"))
model.save("season")
