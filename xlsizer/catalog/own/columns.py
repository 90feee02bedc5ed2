"""The columns of own catalogues, and the words that people and makers head them with."""

from xlsizer.catalog.own.quantities import (
    ACCELERATION,
    DISTANCE,
    FORCE,
    INERTIA,
    LENGTH,
    MASS,
    MASS_PER_LENGTH,
    MOMENT,
    PLAIN,
    POWER,
    ROTATION,
    SHARE,
    SPEED,
    STIFFNESS,
    TEMPERATURE,
    TORQUE,
    YES_NO,
    Column,
    Words,
)

ROLLING: Words = {"ball": "ball balls sfera sfere", "roller": "roller rollers rullo rulli"}
_SHAPES: Words = {
    "square": "square compact stretto compatto nonflangiato senzaflangia",
    "flange": "flange flanged flangia flangiato conflangia",
}
_LENGTH_CLASSES: Words = {
    "short": "short corto",
    "standard": "standard normale",
    "long": "long lungo",
}
_MARKS: Words = {",": "comma virgola", ".": "point dot punto"}


_COMMON = (
    Column(
        "code",
        "code part partcode partnumber partno model modelno codice modello sigla",
        printed="code",
    ),
    Column("maker", "maker manufacturer brand costruttore produttore marca"),
    Column("edition", "edition edizione"),
    Column("source", "source fonte"),
    Column("notes", "notes note remarks comment comments"),
    Column("decimal_mark", "decimalmark decimal separatoredecimale", _MARKS),
)
BLOCK_COLUMNS = (
    *_COMMON,
    Column("series", "series serie"),
    Column("title", "title description descrizione"),
    Column("size", "size taglia", PLAIN),
    Column("shape", "shape forma", _SHAPES),
    Column("length_class", "lengthclass", _LENGTH_CLASSES),
    Column("rolling", "rolling rollingelement corpivolventi elementovolvente", ROLLING),
    Column("basis_km", "basis ratingbasis base percorrenzabase", DISTANCE),
    Column("load_rule", "loadrule equivalentloadrule equivalentload rule regola"),
    Column("c_n", "c cdyn dynamicloadrating dynamicrating caricodinamico", FORCE, "dynamic"),
    Column("c0_n", "c0 co cstat staticloadrating staticrating caricostatico", FORCE, "static"),
    # Makers disagree on which axis is x, y or z, so Mx, My and Mz are not read, except for an MY
    # beside MR and MP.
    Column("m_roll_nm", "mroll mr rollmoment", MOMENT, "roll, moment roll, static moment roll"),
    Column(
        "m_pitch_nm", "mpitch mp pitchmoment", MOMENT, "pitch, moment pitch, static moment pitch"
    ),
    Column("m_yaw_nm", "myaw my yawmoment", MOMENT, "yaw, moment yaw, static moment yaw"),
    Column(
        "m_pitch_pair_nm",
        "mpitchpair",
        MOMENT,
        "pitch pair, moment pitch pair, static moment pitch pair",
    ),
    Column(
        "m_yaw_pair_nm", "myawpair", MOMENT, "yaw pair, moment yaw pair, static moment yaw pair"
    ),
    Column("pull_c_n", "pullc cl", FORCE, "pull dynamic"),
    Column("pull_c0_n", "pullc0 c0l", FORCE, "pull static"),
    Column("lateral_c_n", "lateralc ct", FORCE, "lateral dynamic"),
    Column("lateral_c0_n", "lateralc0 c0t", FORCE, "lateral static"),
    Column("pull_c_ratio", "pullcratio", SHARE),
    Column("pull_c0_ratio", "pullc0ratio", SHARE),
    Column("lateral_c_ratio", "lateralcratio", SHARE),
    Column("lateral_c0_ratio", "lateralc0ratio", SHARE),
    Column("pull_lateral_factor", "pulllateralfactor", PLAIN),
    Column("height_mm", "height altezza", LENGTH, "height"),
    Column("width_mm", "width larghezza", LENGTH, "width"),
    Column("length_mm", "length lunghezza", LENGTH, "length"),
    Column("body_length_mm", "bodylength", LENGTH),
    Column("side_offset_mm", "sideoffset", LENGTH),
    Column("clearance_mm", "clearance", LENGTH),
    Column("hole_across_mm", "holeacross", LENGTH),
    Column("hole_along_mm", "holealong", LENGTH),
    Column("thread", "thread filetto"),
    Column("mass_kg", "mass weight massa peso", MASS, "mass"),
    Column("stainless", "stainless inox", YES_NO),
    Column("caged", "caged", YES_NO),
    Column("in_production", "inproduction", YES_NO),
    Column("max_speed_m_s", "maxspeed", SPEED, "max speed"),
    Column("max_accel_m_s2", "maxaccel", ACCELERATION),
    Column("min_temp_c", "mintemp", TEMPERATURE),
    Column("max_temp_c", "maxtemp", TEMPERATURE),
    Column("friction_min", "frictionmin", PLAIN),
    Column("friction_max", "frictionmax", PLAIN),
    Column("rail", "rail rotaia"),
    Column("rail_width_mm", "railwidth", LENGTH, "rail width"),
    Column("rail_height_mm", "railheight", LENGTH, "rail height"),
    Column("rail_pitch_mm", "railpitch", LENGTH, "rail pitch"),
    Column("rail_end_mm", "railend", LENGTH),
    Column("rail_min_end_mm", "railminend", LENGTH),
    Column("rail_max_end_mm", "railmaxend", LENGTH),
    Column("rail_holes_across_mm", "railholesacross", LENGTH),
    Column("rail_hole_d_mm", "railholed", LENGTH),
    Column("rail_counterbore_d_mm", "railcounterbored", LENGTH),
    Column("rail_counterbore_depth_mm", "railcounterboredepth", LENGTH),
    Column("rail_bolt", "railbolt"),
    Column("rail_fixing", "railfixing", {"top": "top", "bottom": "bottom"}),
    Column("rail_max_length_mm", "railmaxlength", LENGTH, "rail max length"),
    Column("rail_max_on_request_mm", "railmaxonrequest", LENGTH),
    Column("rail_mass_kg_m", "railmass", MASS_PER_LENGTH, "rail mass"),
)
SCREW_COLUMNS = (
    *_COMMON,
    Column("series", "series serie"),
    Column("diameter_mm", "diameter d0 diametro", LENGTH, "diameter"),
    Column("lead_mm", "lead ph passo", LENGTH, "lead"),
    Column("ca_n", "ca c cdyn", FORCE, "dynamic"),
    Column("c0a_n", "c0a coa c0 co cstat", FORCE, "static"),
    Column("root_mm", "root dr nocciolo", LENGTH, "root, root diameter"),
    Column("outer_mm", "outer outerdiameter", LENGTH),
    Column("nut_diameter_mm", "nutdiameter", LENGTH, "nut diameter"),
    Column("nut_length_mm", "nutlength", LENGTH, "nut length"),
    Column("nut_mass_kg", "nutmass", MASS, "nut mass"),
    Column("nut_stiffness_n_um", "nutstiffness", STIFFNESS, "stiffness, nut stiffness"),
    Column("axial_play_mm", "axialplay", LENGTH, "play, max play"),
    Column("preload_n", "preload precarico", FORCE),
    Column("max_length_mm", "maxlength", LENGTH, "max length"),
    Column("max_dn", "maxdn dn", PLAIN),
)
_MOTOR_TYPES: Words = {"servo": "servo brushless", "stepper": "stepper stepping passopasso"}
MOTOR_COLUMNS = (
    *_COMMON,
    Column("motor_type", "motortype tipomotore", _MOTOR_TYPES),
    Column("rotor_inertia_kg_m2", "rotorinertia inertia", INERTIA, "inertia"),
    Column("rated_torque_nm", "ratedtorque", TORQUE, "rated torque"),
    Column("max_torque_nm", "maxtorque", TORQUE, "max torque"),
    Column("max_speed_rpm", "maxspeed", ROTATION, "max speed"),
    Column("rated_power_w", "ratedpower", POWER, "power, rated power"),
    Column("max_inertia_ratio", "maxinertiaratio", PLAIN),
    Column("brake_torque_nm", "braketorque", TORQUE, "brake torque"),
    Column("peak_curve", "peakcurve pulloutcurve curvadipicco"),
    Column("continuous_curve", "continuouscurve curvacontinuativa"),
)

# The words of long headings, by the terms that they stand for. Those under "" say nothing, and
# a "symbol" says nothing beside the name of a dimension.
_TERMS = {
    "": "of the for in per di del della no number",
    "code": "code model part designation codice modello",
    "length": "length lunghezza",
    "mass": "mass weight massa peso",
    "max": "max maximum massima massimo",
    "speed": "speed velocita",
}
_RATING_TERMS = _TERMS | {
    "": _TERMS[""] + " basic load loads rating ratings rated capacity permissible allowable"
    " dimension dimensions carico capacita coefficiente dimensioni",
    "dynamic": "dynamic dyn dinamico dinamica c cdyn ca",
    "static": "static stat statico statica c0 co cstat c0a coa",
}
BLOCK_TERMS = _RATING_TERMS | {
    "": _RATING_TERMS[""] + " block blocks carriage lm outer overall assembly radial direction"
    " directions off 1 one single carrello pattino radiale",
    "symbol": "h m w l f p w1 m1 wr hr",
    "moment": "moment moments momento momenti",
    "roll": "roll rolling mr rollio",
    "pitch": "pitch pitching mp beccheggio",
    "yaw": "yaw yawing my imbardata",
    "pair": "pair double two 2 doppio",
    "pull": "pull reverse tension tensile lift trazione",
    "lateral": "lateral side sideways laterale",
    "pull dynamic": "cl",
    "pull static": "c0l",
    "lateral dynamic": "ct",
    "lateral static": "c0t",
    "rail": "rail rotaia",
    "height": "height altezza",
    "width": "width larghezza",
}
SCREW_TERMS = _RATING_TERMS | {
    "": _RATING_TERMS[""] + " nominal screw shaft thread axial nominale vite assiale",
    "symbol": "d d0 ds dr dk p ph l k",
    "diameter": "diameter dia diametro",
    "lead": "lead passo",
    "root": "root minor core nocciolo",
    "nut": "nut chiocciola",
    "stiffness": "stiffness rigidity rigidezza",
    "play": "play backlash clearance gioco",
}
MOTOR_TERMS = _TERMS | {
    "": _TERMS[""] + " motor rotor moment rotational instantaneous motore rotore momento",
    "symbol": "j jm t tr tn m mn n p pn",
    "max": _TERMS["max"] + " peak picco",
    "rated": "rated nominal continuous nominale continuativa",
    "torque": "torque coppia",
    "inertia": "inertia inerzia",
    "power": "power output potenza",
    "brake": "brake freno",
}
