/* Account names in the conventions of IFPRI, STAGE, PEP, GTAP, Hosoe, IMPLAN and the national accounts, and in English,
 * Spanish, French and Portuguese, with the commonest in German, Italian, Indonesian, Turkish, Chinese, Japanese, Korean
 * and Russian. A word may stand under several roles: payments decide among them. */
#include "sam/roles/vocabulary.h"

#include "base/arena.h"

const char *const filler_words = "of, the, on, in, to, and, from, de, del, des, du, da, do, das, dos, el, la, las, le, "
                                 "les, los, al, aux, sur, sobre, en, et, y";
const char *const aside_words = "except*, excl, excluding, incl, including, hors, sauf, exceto, excluido*, incluido*";
const char *const joining_words = "and, plus, et, y, e, und, dan";
const char *const denying_words = "non, bukan";
const char *const tax_affixes = "tax, vat, tva, iva, tx, tr, t";
const char *const industry_words = "agr, agri*, agro*, mining, ind, indus*, man, manu, manuf*, mfg, ser, serv, servi*, "
                                   "srv, svc, construc*, food, energy";

#define INDIRECT "indirect*, indireto*, indirett*, ind, tidak langsung"
#define SOCIAL_CONTRIBUTIONS                                                                                           \
    "social security, ssc?, contribution*, contribucion*, cotisation*, cotizacion*, ssc, css, cssoc"
/* On sales or on production, by who pays it. */
#define ANY_INDIRECT_TAX "tax, taxes, impuestos, impots, impostos, itax, indtax, indt, ti, ptx"

const Vocabulary vocabulary[] = {
    {ROLE_ACTIVITY,
     .words = "activit*, actividad*, atividade*, act, industry, industries, industria*, branche*, rama*, production, "
              "faaliyet*",
     .groups = "produccion, producao", .marks = "a, j", .scripts = "活动, 活動, 활동, отрасл"},
    {ROLE_COMMODITY,
     .words = "commodit*, com, comm, prod, product, products, producto*, produit*, produto*, goods, bien*, prodott*, "
              "komodit*",
     .marks = "c, i, x, m", .scripts = "商品, 상품, товар"},
    {ROLE_SECTOR, .words = "sector*, secteur*, setor*, sec, industry, industries, branche*, rama*"},

    {ROLE_MARGIN, .codes = "trc, trd, trp, trnsc, trcost, trdmg, tmg, ttm, mrg, mgn",
     .words = "marg, margin, margins, marge, marges, margen*, margem, transaction cost*, trc, trnsc, margini, marjin, "
              "handelsspanne*",
     .scripts = "наценк",
     .qualifiers = "trade, ?trad*, transp*, ?tran*, comerc*, commerc*, wholesale, retail, perdagangan, *angkutan"},
    {ROLE_MARGIN_DOMESTIC, .codes = "trcd, trnscd, trncstd, margd, tacd, trgd", .qualifiers = "d, dom, domest*"},
    {ROLE_MARGIN_IMPORT, .codes = "trcm, trnscm, trncstm, margm, tacm, trgm", .qualifiers = "m, imp, import*"},
    {ROLE_MARGIN_EXPORT, .codes = "trce, trnsce, trncste, marge, tace, trge", .qualifiers = "e, x, exp, export*"},

    {ROLE_LABOUR, .codes = "l, pl, ld, ldo, wl, coe, rem, mo, usk, sk",
     .words = "lab*, flab*, asal*, *labor, *labour, skil*, unsk*, *skilled, wage*, salar*, employee*, worker*, "
              "trabaj*, trabalh*, travail*, remunera*, mano obra, mao obra, main d oeuvre, *calificad*, *qualifi*, "
              "arbeit, lavoro, tenaga kerja, upah, sueldo*, emek, isgucu",
     .numbered = "d1, d11", .scripts = "劳动, 労働, 노동, 피용자, труд", .marks = "l, la",
     .qualifiers = "lb, *lab, trab*, educ*, male, female, manager*, professional*, technician*, clerk*, elementary, "
                   "payroll, pay, nomina, " SOCIAL_CONTRIBUTIONS},
    {ROLE_CAPITAL, .codes = "k, pk, kd, kdo, kap, rk, gos, ebe, eob, eeb",
     .words = "cap*, fcap*, kapital, operating surplus, excedent*, other property, modal, sermaye", .marks = "k",
     .numbered = "b2, b2g, b2n", .scripts = "资本, 資本, 자본, 영업잉여, капитал",
     .qualifiers = "kap*, *capital, livestock, fliv*, machine*, equipment, profit*, surplus, deprec*"},
    {ROLE_LAND, .codes = "lnd", .words = "land*, flnd*, fland*, *land, tierra*, terre, terres, terra, foncier",
     .marks = "ln", .qualifiers = "lnd*, pasture*"},
    {ROLE_WATER_RESOURCE, .codes = "fwat*", .qualifiers = "water*, fwat*, agua, eau"},
    {ROLE_FACTOR, .codes = "va, vab, gva, natrs, natres, natlres, nres, ntr, fac, fact",
     .words = "value added, valor agregado, valor adicionado, valeur ajoutee, mixed income, ingreso mixto, revenu "
              "mixte, rendimento misto, proprietor*, natural resource*, recursos natura*, ressources natur*",
     .groups = "factor, factors, factores, facteur*, fator*, fattor*, faktor*, generation income, generacion ingreso",
     .numbered = "b1g, b3, b3g, b3n"},

    {ROLE_HOUSEHOLD, .codes = "h, hoh, hou, hous, hurb*, hrur*, men, fam, priv, privhous",
     .words = "hh*, ?hh, ?hhd, household*, persons, capitalist*, earners, self employed, recipients, pensioners, "
              "retire*, hogar*, hog, menage*, familia*, domicilio*, quintil*, decil*, rural*, urban*, npish*, isfl*, "
              "isblsm, ngo, ngos, ong, isbl, non profit*, haushalt*, famigli*, rumah tangga, hane*",
     .marks = "h", .numbered = "s14, s15, s1m", .scripts = "居民, 家計, 가계, домохозяйств, домашние хозяйства"},
    {ROLE_ENTERPRISE, .codes = "entr, fent, etr, emp, soc, sqs, snf, nfc",
     .words = "ent, enterprise*, entreprise*, empresa*, firm, firms, firme*, corp, corporat*, compan*, societe*, "
              "sociedad*, business*, banks, bancos, banques, unternehmen, imprese, perusahaan",
     .marks = "e", .numbered = "s11, s12", .scripts = "企业, 企業, 기업, предприяти, корпораци"},
    {ROLE_GOVERNMENT,
     .codes = "g, gg, gob, apu, adm, etat, estado, state, fed, local, county, municip*, *gov, *govt, ?gov?, ?gov??, "
              "regions, provinces, communes",
     .words = "gov, govt, gvt, gouv, govern*, gobierno*, gouvernement*, federal, social insurance, adm* pub*, social "
              "security institution*, social security fund*, staat, pemerintah, sosyal guvenlik kurum*, devlet",
     .marks = "g", .numbered = "s13", .scripts = "政府, 정부, правительств"},
    {ROLE_WORLD,
     .codes = "ext, imp, exp, imports, exports, rm, rw, bop, roc, rus, ruk, ftrd, dtrd, ft, dt, pfx, nx, netexp*, "
              "tourism, tourists",
     .words = "row, rdm, world, mundo, monde, abroad, foreign, exterior, exterieur, externo, external, etranger, rest, "
              "resto, reste, domestic trade, net export*, visitors, non resident*, dunya, ubrige welt, ausland, "
              "estero, luar negeri",
     .marks = "w", .numbered = "s2, p6, p7", .scripts = "国外, 外国, 海外, 해외, 世界, остальной мир"},

    {ROLE_SAVINGS,
     .codes = "si, is, gi, s, sav?, ?sav, aho, inv, kap, capital, acc, accum, cac, capac*, cgds, gfcf, fbcf, fbkf, "
              "ahinv, depr*, ginv, pinv, invg, invp, invng, invgov, invpub, invpriv, ipub, ipriv",
     .words = "sav, saving*, inves*, inversion*, ahorro*, epargne, poupanca, accumulation, acumula*, capital account*, "
              "capital a c, cuenta capital, financial account*, cuenta financiera, compte financier, conta financeira, "
              "net lending, compte capital, conta capital, capital formation, formacion bruta, formation brute, "
              "formacao bruta, ersparnis*, risparmi*, tabungan, neraca kapital, neraca modal, tasarruf*, yatirim*",
     .groups = "financial asset*, activos financieros, actifs financiers, ativos financeiros",
     .numbered = "b8, b8g, b8n, b9, p5, p51, p51g",
     .scripts = "储蓄, 投资, 资本形成, 资本账户, 貯蓄, 投資, 저축, 투자, 자본계정, сбережени, инвестици, накоплени",
     .marks = "s, k", .qualifiers = "inv, cap, cpl, capital, gfcf, fbcf"},
    {ROLE_STOCKS, .codes = "stk, stb, cis, invint, delst, ve, vex, vs, dst",
     .words =
         "dstk, dstoc*, vstk, stock, stocks, inventor*, inventario*, exis*, vexis*, estoque*, vorrat*, scorte, stok",
     .numbered = "p52", .scripts = "存货, 库存, 在庫, 재고, запас"},
    {ROLE_PASS_THROUGH, .codes = "trf, trn, trns, tr, regy, reghous",
     .words =
         "transfer*, remittance*, remesa*, property income, renta* propiedad, revenus propriete, interest*, dividend*, "
         "social benefit*, prestacion*, prestation*, pension*, soc, commut*, regional household, " SOCIAL_CONTRIBUTIONS,
     .groups = "consumption, consumo, consommation, coicop", .marks = "int",
     .numbered = "d4, d4x, d41, d42, d6, d61, d62, d7, d8, d9"},

    {ROLE_TAX, .codes = "t, tx, sub, asub, csub, *tx, *soc, *vat, vat?",
     .words = "tax*, *tax, *taxes, tf, tmm, tee, tssd, tssm, impuesto*, impto*, impot*, imposto*, tribut*, subsid*, "
              "subven*, levy, levies, *duty, duties, *steuer, *steuern, imposte, pajak, vergi*, " SOCIAL_CONTRIBUTIONS,
     .marks = "t, tm, te, tf, tx, imp", .numbered = "d2, d3, d61", .scripts = "税, 조세, 보조금, налог, пошлин"},
    {ROLE_IMPORT_TAX,
     .codes = "mtax, mtx, taxm, tm, tim, tar, trf, ttax, imptax, imptx, imptar*, aran, mtar*, taximp, timp, ctax, dd, "
              "dai, trm, tmtax, duty, duties, impduty, mduty, mdty",
     .words = "tarif*, tarrif*, arancel*, customs, douan*, aduan*, alfandeg*, zoll, zolle, dazi, bea masuk, gumruk*",
     .numbered = "d212",
     .scripts = "جمرك, 关税, 関税, 관세, 수입세, 수입상품세, 进口税, импортные пошлин, пошлины на импорт",
     .qualifiers = "import*, impor, ithalat*, m, tm*, tar, cust, mtax, imptax, tax imp"},
    {ROLE_EXPORT_TAX, .codes = "etax, etx, te, agtx, tix, xtax, exptax, exptx, taxexp, texp, expduty",
     .scripts = "出口税, 出口关税, экспортные", .qualifiers = "export*, ihracat*, tee, exp, e, x, etax, retencion*"},
    {ROLE_SALES_TAX,
     .codes =
         "stax, stx, saltax, comtax, ctax, ctaxes, trc, tc, constax, taxc, taxq, tic, tq, ts, indtx, " ANY_INDIRECT_TAX,
     .words = "vat, iva, tva, gst, icms, igv, itbis, ppn, kdv, gutersteuer*, mehrwertsteuer",
     .numbered = "d21, d211, d214, d31",
     .scripts = "增值税, 产品税, 销售税, 부가가치세, 间接税, 間接税, налоги на продукты, ндс",
     .qualifiers =
         "sale*, tssd, tssm, venta*, vente*, venda*, consum*, consom*, value added, valor agregado, valeur ajoutee",
     .general = "product, products, producto*, produit*, produto*, commodit*, com, goods, " INDIRECT},
    {ROLE_EXCISE_TAX, .codes = "xtax, ectax, extax, exctax, ieps, otv, isc, ice, ipi", .words = "excise*, accise*",
     .qualifiers = "exc, espec*, selectiv*"},
    {ROLE_PRODUCTION_TAX,
     .codes = "atax, atx, ptax, ibt, acttax, idt, prdtx, prodtax, protax, tip, to, tp, trp, tz, " ANY_INDIRECT_TAX,
     .words = "production imports, subvencion* explotacion, subvention* exploitation, business tax*",
     .qualifiers =
         "production, produccion, producao, produzione, produksi, produktion*, prod, output, activit*, actividad*, act",
     .general = INDIRECT, .numbered = "d29, d39",
     .scripts = "生产税, 生産税, 생산세, 间接税, 間接税, налоги на производство"},
    {ROLE_VALUE_ADDED_TAX, .codes = "vattax, vatax"},
    {ROLE_FACTOR_USE_TAX, .codes = "tiw, tik",
     .qualifiers = "payroll, pay, employer*, factor use, nomina, " SOCIAL_CONTRIBUTIONS},
    {ROLE_FACTOR_INCOME_TAX, .codes = "ftax, factax, facttax"},
    {ROLE_DIRECT_TAX, .codes = "dtax, dtx, dirtax, dirtx, ytax, inctax, td, dt, ty, pit, cit, isr, irpf",
     .qualifiers = "direct, directo*, directs, direto*, dir, income, renta, renda, revenu*", .numbered = "d5, d51"},
    {ROLE_WATER_TAX, .codes = "wattax"}};

const int vocabulary_size = COUNT_OF(vocabulary);
