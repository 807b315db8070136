package dev.oikumene.galaxy.naming;

import dev.oikumene.config.Corpus;
import java.util.List;

/** Corpora of fifty names in several scripts. */
final class Corpora {
    static final String ENGLISH = """
            London Bristol Oxford Cambridge Leeds Durham Exeter Norwich Derby Chester Lincoln Salisbury Truro Wells
            Ripon Preston Bradford Coventry Plymouth Carlisle Hereford Lancaster Lichfield Ely Bath York Dover Hastings
            Windsor Reading Luton Bolton Wigan Kendal Penzance Taunton Yeovil Swindon Ludlow Buxton Matlock Whitby
            Malton Hexham Alnwick Berwick Stafford Warwick Rugby Banbury""";
    static final String RUSSIAN = """
            Москва Казань Самара Воронеж Саратов Тюмень Ижевск Барнаул Иркутск Хабаровск Ярославль Владимир Томск
            Оренбург Кемерово Рязань Астрахань Пенза Липецк Киров Тула Калуга Курск Ставрополь Сочи Тверь Иваново
            Брянск Белгород Сургут Чита Смоленск Курган Орёл Вологда Саранск Тамбов Мурманск Кострома Новгород
            Таганрог Псков Абакан Норильск Рыбинск Коломна Муром Суздаль Углич Елец""";
    static final String GREEK = """
            Αθήνα Σπάρτη Κόρινθος Θήβα Άργος Δελφοί Ολυμπία Μυκήνες Ρόδος Κνωσός Μίλητος Έφεσος Νάξος Πάρος Δήλος
            Σάμος Λέσβος Χίος Ιθάκη Κέρκυρα Λάρισα Πάτρα Βόλος Καβάλα Δράμα Ξάνθη Κοζάνη Βέροια Έδεσσα Φλώρινα Τρίκαλα
            Λαμία Χαλκίδα Μέγαρα Ναύπλιο Τρίπολη Καλαμάτα Πύργος Άρτα Πρέβεζα Χανιά Ρέθυμνο Σητεία Κάρπαθος Πάτμος
            Λήμνος Θάσος Σκύρος Άνδρος Τήνος""";
    static final String KANA = """
            さくら ひかり あおい かえで つばき すみれ ほたる みやこ やまと むさし ながと しなの あかぎ はるな きりしま こんごう ふそう
            いせ ひゅうが たかお あたご まや ちょうかい もがみ みくま すずや くまの とね ちくま ふぶき しらゆき はつゆき みゆき むらくも
            いそなみ あやなみ あかつき ひびき いかづち しぐれ ゆうだち はるさめ さみだれ かげろう しらぬい くろしお ゆきかぜ はっとり
            にっこう さっぽろ""";
    static final String HAN = """
            北京 上海 天津 重庆 广州 深圳 成都 杭州 武汉 西安 苏州 南京 长沙 郑州 青岛 沈阳 宁波 昆明 合肥 佛山 福州 无锡 厦门 济南 大连
            温州 南宁 泉州 贵阳 南昌 金华 常州 嘉兴 南通 徐州 太原 珠海 中山 保定 兰州 台州 绍兴 烟台 廊坊 洛阳 桂林 哈尔滨 石家庄
            张家界 连云港""";
    static final String ONE_SYLLABLE = """
            Grok Thud Zarn Krag Blor Drun Skar Vorn Mog Gash Thrak Snag Brug Klor Durg Narg Zug Hrol Grim Borg Tusk Ulg
            Orm Yag Krul Shog Gorb Mauk Lug Rag Dakh Brek Stig Vrek Hurk Jolt Kesh Lorn Murg Nok Prag Rusk Skog Torg
            Urk Vash Wurg Zik Gnar Flek""";

    private Corpora() {}

    static Corpus of(String words) {
        return new Corpus(List.of(words.split("\\s+")));
    }
}
