/* Account names in the conventions of IFPRI, STAGE, PEP, GTAP, Hosoe, IMPLAN and the national accounts, and in English,
 * Spanish, French and Portuguese. A word may stand under several roles: payments decide among them. */
#include "sam/roles/vocabulary.h"

#include "base/arena.h"

const char *const filler_words = "of, the, on, in, to, and, from, de, del, des, du, da, do, das, dos, el, la, las, le, "
                                 "les, los, al, aux, sur, sobre, en, et, y";

/* On sales or on production, by who pays it. */
#define ANY_INDIRECT_TAX "tax, taxes, impuestos, impots, impostos, itax, indtax, ti, ptax, ptx"

const Vocabulary vocabulary[] = {
    {ROLE_ACTIVITY,
     .words = "activit*, actividad*, atividade*, act, industry, industries, industria*, branche*, rama*, production",
     .marks = "a, j"},
    {ROLE_COMMODITY,
     .words = "commodit*, com, comm, prod, product, products, producto*, produit*, produto*, goods, bien*",
     .marks = "c, i, x, m"},
    {ROLE_SECTOR, .words = "sector*, secteur*, setor*, sec, industry, industries, branche*, rama*"},

    {ROLE_MARGIN, .codes = "trc, trnsc, trcost, trdmg, tmg, ttm, mrg, mgn",
     .words = "marg, margin, margins, marge, marges, margen*, margem, transaction cost*, trc, trnsc",
     .qualifiers = "trade, transport*, comerc*, commerc*, wholesale, retail"},
    {ROLE_MARGIN_DOMESTIC, .codes = "trcd, trnscd, trncstd, margd, tacd, trgd", .qualifiers = "d, dom, domest*"},
    {ROLE_MARGIN_IMPORT, .codes = "trcm, trnscm, trncstm, margm, tacm, trgm", .qualifiers = "m, imp, import*"},
    {ROLE_MARGIN_EXPORT, .codes = "trce, trnsce, trncste, marge, tace, trge", .qualifiers = "e, x, exp, export*"},

    {ROLE_LABOUR, .codes = "l, ld, ldo, wl, coe, rem, mo, usk, sk",
     .words = "lab*, flab*, *labor, *labour, skil*, unsk*, *skilled, wage*, salar*, employee*, worker*, trabaj*, "
              "trabalh*, travail*, remunera*, mano obra, mao obra, main d oeuvre, *calificad*, *qualifi*",
     .marks = "l, la",
     .qualifiers = "lb, *lab, trab*, educ*, male, female, manager*, professional*, technician*, clerk*, "
                   "elementary"},
    {ROLE_CAPITAL, .codes = "k, kd, kdo, kap, rk, gos, ebe, eob, eeb",
     .words = "cap*, fcap*, kapital, operating surplus, excedent*, other property", .marks = "k",
     .qualifiers = "kap*, *capital, livestock, fliv*, machine*, equipment, profit*, surplus, deprec*"},
    {ROLE_LAND, .codes = "lnd", .words = "land*, flnd*, fland*, *land, tierra*, terre, terres, terra, foncier",
     .marks = "ln", .qualifiers = "lnd*, pasture*"},
    {ROLE_WATER_RESOURCE, .codes = "fwat*", .qualifiers = "water*, fwat*, agua, eau"},
    {ROLE_FACTOR, .codes = "va, vab, gva, natrs, natres, natlres, nres, ntr, fac, fact",
     .words = "value added, valor agregado, valor adicionado, valeur ajoutee, mixed income, ingreso mixto, "
              "revenu mixte, rendimento misto, proprietor*, natural resource*, recursos natura*, ressources natur*"},

    {ROLE_HOUSEHOLD, .codes = "h, hoh, hou, hous, hurb*, hrur*, men, fam, priv, privhous",
     .words = "hh*, household*, hogar*, hog, menage*, familia*, domicilio*, quintil*, decil*, rural*, urban*, npish, "
              "isflsh, isblsm, isbl, non profit*",
     .marks = "h"},
    {ROLE_ENTERPRISE, .codes = "entr, fent, etr, emp, soc, sqs, snf, nfc",
     .words = "ent, enterprise*, entreprise*, empresa*, firm, firms, firme*, corp, corporat*, compan*, societe*, "
              "sociedad*, business*",
     .marks = "e"},
    {ROLE_GOVERNMENT, .codes = "g, gg, gob, apu, adm, etat, estado, state, fed, federal, county, municip*, *gov, *govt",
     .words = "gov, govt, gvt, gouv, govern*, gobierno*, gouvernement*, administrations publiques, "
              "administraciones publicas, administracoes publicas"},
    {ROLE_WORLD, .codes = "ext, imp, exp, imports, exports, rm, rw, bop, roc, rus, ftrd, dtrd",
     .words = "row, rdm, world, mundo, monde, abroad, foreign, exterior, exterieur, externo, external, etranger, rest, "
              "resto, reste, domestic trade"},

    {ROLE_SAVINGS, .codes = "si, is, gi, s, inv, kap, acc, accum, capacc*, cgds, gfcf, fbcf, fbkf, ahinv, depr*",
     .words = "sav, saving*, inves*, inversion*, ahorro*, epargne, poupanca, accumulation, acumula*, capital account*, "
              "cuenta capital, compte capital, conta capital, capital formation, formacion bruta, formation brute, "
              "formacao bruta",
     .marks = "s", .qualifiers = "inv, cap, capital, gfcf, fbcf"},
    {ROLE_STOCKS, .codes = "stk, invint, ve, vs, dst",
     .words = "dstk, dstoc*, vstk, stock, stocks, inventor*, inventario*, exis*, estoque*"},
    {ROLE_PASS_THROUGH, .codes = "trf, trn, trns, tr, regy, reghous, d, dx",
     .words = "transfer*, remittance*, remesa*, property income, renta* propiedad, revenus propriete, interest*, "
              "dividend*, social benefit*, prestacion*, prestation*, pension*, soc, contribution*, contribucion*, "
              "cotisation*, cotizacion*, commut*, regional household"},

    {ROLE_TAX, .codes = "t, tx, *tx, *soc, *vat",
     .words = "tax*, *tax, *taxes, impuesto*, impto*, impot*, imposto*, tribut*, subsid*, subven*, levy, levies, duty, "
              "duties, social security, contribution*, contribucion*, cotisation*, cotizacion*",
     .marks = "t, imp"},
    {ROLE_IMPORT_TAX, .codes = "mtax, mtx, taxm, tm, tim, tar, trf, ttax, imptax, imptx, taximp, timp, ctax, dd, dai",
     .words = "tarif*, tarrif*, arancel*, customs, douan*, aduan*, alfandeg*",
     .qualifiers = "import*, m, tar, mtax, imptax, tax imp"},
    {ROLE_EXPORT_TAX, .codes = "etax, etx, te, agtx, tix, xtax, exptax, exptx, taxexp, texp",
     .qualifiers = "export*, exp, e, x, etax, retencion*"},
    {ROLE_SALES_TAX, .codes = "stax, stx, saltax, comtax, ctax, tic, tq, ts, indtx, " ANY_INDIRECT_TAX,
     .words = "vat, iva, tva, gst, icms, igv, itbis",
     .qualifiers = "sale*, venta*, vente*, venda*, product, products, producto*, produit*, produto*, commodit*, com, "
                   "goods, consum*, consom*, indirect*, indireto*, ind, value added, valor agregado, valeur ajoutee"},
    {ROLE_EXCISE_TAX, .codes = "xtax, ectax, extax, exctax, ieps, isc, ice, ipi", .words = "excise*, accise*",
     .qualifiers = "exc, espec*, selectiv*"},
    {ROLE_PRODUCTION_TAX, .codes = "atax, atx, acttax, idt, prdtx, prodtax, protax, tip, tp, tz, " ANY_INDIRECT_TAX,
     .words = "production imports",
     .qualifiers =
         "production, produccion, producao, prod, output, activit*, actividad*, act, indirect*, indireto*, ind"},
    {ROLE_VALUE_ADDED_TAX, .codes = "vattax, vatax"},
    {ROLE_FACTOR_USE_TAX, .codes = "tiw, tik", .qualifiers = "payroll, employer*, factor use, nomina"},
    {ROLE_FACTOR_INCOME_TAX, .codes = "ftax, factax, facttax"},
    {ROLE_DIRECT_TAX, .codes = "dtax, dtx, dirtax, dirtx, ytax, inctax, td, ty, pit, cit, isr, irpf",
     .qualifiers = "direct, directo*, directs, direto*, dir, income, renta, renda, revenu*"},
    {ROLE_WATER_TAX, .codes = "wattax"}};

const int vocabulary_size = COUNT_OF(vocabulary);
